import { expect, it } from 'vitest'
import { createApp, DELIVERIES, nuxtConfig } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'

const RESTORED = 'builds from cache'

async function shown(app) {
  await using server = await app.start()
  await using tab = await openPage(server.url)
  await hydrated(tab.page)
  const buildId = await tab.page.evaluate(() => window.useNuxtApp().$config.app.buildId)
  const html = await fetch(server.url).then(response => response.text())
  return { texts: [/<p>(.*?)</.exec(html)[1], await tab.page.innerText('p')], buildId }
}

it.each(DELIVERIES)('experimental.buildCache never gives an old literal: %s', async (delivery) => {
  const app = createApp(`build-cache-${delivery}`, {
    files: {
      'nuxt.config.ts': nuxtConfig(`modules: ['nuxt-ltrl'], workspaceDir: '.', experimental: { buildCache: true },
        ltrlOptions: { delivery: '${delivery}' }`),
      'ltrl/role.json': '{ "a": "old" }',
      'app/app.vue': '<template><p>{{ LtrlRole.A }} {{ useNuxtEnum("role").value.a }}</p></template>',
    },
  })
  await app.nuxt('prepare')
  await app.nuxt('build')
  const first = await shown(app)
  expect(first.texts).toEqual(['old old', 'old old'])

  app.write({ 'ltrl/role.json': '{ "a": "new" }' })
  expect(await app.nuxt('build')).not.toContain(RESTORED)
  const second = await shown(app)
  expect(second.texts).toEqual(['new new', 'new new'])
  expect(second.buildId).not.toBe(first.buildId)

  // With no .nuxt folder, Nuxt builds there instead of under node_modules.
  app.remove('.nuxt')
  expect(await app.nuxt('build')).toContain(RESTORED)
  expect(await shown(app)).toEqual(second)
})
