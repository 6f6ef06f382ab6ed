import { expect, it } from 'vitest'
import { createApp, nuxtConfig } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'

it('a persisted store keeps a code through a reload, and is reset in silence by an option', async () => {
  const app = createApp('persisted', {
    extras: true,
    files: {
      'nuxt.config.ts': nuxtConfig(`modules: ['nuxt-ltrl', '@pinia/nuxt', 'pinia-plugin-persistedstate/nuxt'], ssr: false,
        app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } }, ltrl: { status: [{ key: 'draft' }, { key: 'paid' }] }`),
      'app/app.vue': `<script setup>
        const withCode = defineStore('code', () => ({ status: ref('draft'), note: ref('none') }), { persist: true })()
        const withOption = defineStore('option', () => ({ status: ref(LtrlStatus.Draft), note: ref('none') }), { persist: true })()
        function change() {
          Object.assign(withCode, { status: 'paid', note: 'typed' })
          Object.assign(withOption, { status: LtrlStatus.Paid, note: 'typed' })
        }
        </script>
        <template><button @click="change">{{ withCode.status }} {{ withCode.note }}, {{ withOption.status.key }} {{ withOption.note }}</button></template>`,
    },
  })
  await app.nuxt('build')
  await using server = await app.start()
  await using tab = await openPage(server.url)
  const { page } = tab
  await hydrated(page)
  await page.click('button')
  await expect.poll(() => page.evaluate(() => document.cookie.match(/typed/g)?.length)).toBe(2)
  await page.reload()
  await hydrated(page)
  expect([await page.innerText('button'), tab.problems]).toEqual(['paid typed, draft none', []])
})
