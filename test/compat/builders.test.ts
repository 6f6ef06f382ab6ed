import { beforeAll, describe, expect, it } from 'vitest'
import { DELIVERIES, nuxtConfig } from '../support/app.ts'
import { expectMainBuild, installApp } from '../support/installed.ts'

const FOLDERS = 'srcDir: \'app\', serverDir: \'server\','

// The newest versions that have these builders.
describe.each(['~3.21', '~4.5'])('Nuxt %s', (nuxt) => {
  let app
  beforeAll(async () => {
    const more = { '@nuxt/webpack-builder': nuxt, '@nuxt/rspack-builder': nuxt }
    app = await installApp(`builders-${nuxt.slice(1)}`, { nuxt, more })
  })

  describe.each(['webpack', 'rspack'])('with %s', (builder) => {
    // The build folder has two depths: the first build leaves a .nuxt, and Nuxt 4 then builds under node_modules.
    it.each(DELIVERIES)('%s', async (delivery) => {
      if (delivery === DELIVERIES[0]) app.remove('.nuxt')
      await expectMainBuild(app, `${FOLDERS} builder: '${builder}', ltrlOptions: { delivery: '${delivery}' },`)
    })
  })

  it('a prop needs its own Boolean to be cast', async () => {
    app.remove('app')
    app.write({
      'nuxt.config.ts': nuxtConfig(`modules: ['nuxt-ltrl'], ${FOLDERS} builder: 'rspack'`),
      'app/app.vue': '<template><Flag global cast /></template>',
      'app/components/Flag.vue': `<script setup lang="ts">
        defineProps<{ global?: LtrlCodeOf<'answer'>, cast?: LtrlCodeOf<'answer'> & boolean }>()
      </script><template><p>{{ typeof global }} {{ typeof cast }}</p></template>`,
    })
    await app.nuxt('build')
    await using server = await app.start()
    expect(await fetch(server.url).then(response => response.text())).toContain('<p>string boolean</p>')
  })
})
