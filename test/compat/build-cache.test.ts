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

function cachedApp(name, config) {
  return createApp(name, {
    files: {
      'nuxt.config.ts': nuxtConfig(`modules: ['nuxt-ltrl'], experimental: { buildCache: true }, ${config}`),
      'ltrl/role.json': '{ "a": "old" }',
      'app/app.vue': '<template><p>{{ LtrlRole.A }} {{ useNuxtEnum("role").value.a }}</p></template>',
    },
  })
}

it.each(DELIVERIES)('experimental.buildCache never gives an old literal: %s', async (delivery) => {
  const app = cachedApp(`build-cache-${delivery}`, `workspaceDir: '.', ltrlOptions: { delivery: '${delivery}' }`)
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

it('new data takes the app\'s own new build id, and the other apps of a workspace keep their builds', async () => {
  const workspace = createApp('build-cache-workspace')
  const config = `workspaceDir: ${JSON.stringify(workspace.dir)}, buildId: process.env.SHA`
  const [shop, admin] = ['shop', 'admin'].map(name => cachedApp(`build-cache-workspace/${name}`, config))
  await admin.nuxt('build', { SHA: 'first' })
  await shop.nuxt('build', { SHA: 'first' })

  shop.write({ 'ltrl/role.json': '{ "a": "new" }' })
  expect(await shop.nuxt('build', { SHA: 'second' })).not.toContain(RESTORED)
  expect(await shown(shop)).toEqual({ texts: ['new new', 'new new'], buildId: 'second' })
  expect(await admin.nuxt('build', { SHA: 'first' })).toContain(RESTORED)
})
