import { beforeAll, describe, expect, it } from 'vitest'
import { createApp, nuxtConfig } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'
import { addToLockedApp, installApp } from '../support/installed.ts'
import { attempt } from '../support/process.ts'

const VERSION_5 = 'future: { compatibilityVersion: 5 },'
const SERVERS = { nitro2: '', nitro3: VERSION_5, vite: `${VERSION_5} server: { builder: 'vite' },` }

const FILES = {
  'ltrl/role.json': '{ "admin": "ADMIN" }',
  'ltrl/marks.json': '["!"]',
  'app/theme.ts': 'export const label = useNuxtEnum("role").label(LtrlRole.Admin) + LtrlMarks[0] + LtrlOwn',
  'ltrl/own.json': '"from the module"',
  'app/utils/own.ts': 'export const LtrlOwn = "?"',
  'app/app.config.ts': 'import { label } from "./theme"\nexport default defineAppConfig({ role: LtrlRole.Admin as string, label })',
  'app/app.vue': '<template><p>{{ useNuxtEnum("role").value.admin }} {{ useAppConfig().role }} {{ $config.public.ltrlThemeColor }}</p></template>',
}
const route = imports => `${imports}\nexport default defineEventHandler(() => [useAppConfig().role, useAppConfig().label, typeof LtrlRole])`
const ROUTES = { nitro2: route(''), nitro3: route('import { defineEventHandler, useAppConfig } from "nuxt/server"') }

const getPage = url => fetch(url, { headers: { accept: 'text/html' } }).then(response => response.text(), () => '')

describe.each(Object.keys(SERVERS))('with the %s server', (name) => {
  let app
  beforeAll(async () => {
    // Nuxt runs Nitro 3 for an app that depends on it.
    app = name === 'nitro3' ? await installApp(name, { more: { nitro: '^3.0.261103-rc' } }) : createApp(`server-${name}`)
    const config = `modules: ['nuxt-ltrl'], ${SERVERS[name]} runtimeConfig: { public: { ltrlThemeColor: 'red' } }`
    app.write({ ...FILES, ...name in ROUTES && { 'server/api/config.ts': ROUTES[name] }, 'nuxt.config.ts': nuxtConfig(config) })
  })

  async function expectAppConfigInRoute({ url }) {
    if (!(name in ROUTES)) return
    expect(await fetch(`${url}/api/config`).then(response => response.json())).toEqual(['ADMIN', 'Admin!?', 'undefined'])
  }

  it('only a variable that changes a literal stops the server', async () => {
    expect(await app.nuxt('build')).not.toContain('externals')
    await using server = await app.start({ NUXT_PUBLIC_LTRL_ROLE_URL: 'x', NUXT_PUBLIC_LTRL_THEME_COLOR: 'blue' })
    expect(await getPage(server.url)).toContain('<p>ADMIN ADMIN blue</p>')
    await expectAppConfigInRoute(server)

    // The port is taken, so a server that got past the guard would exit too.
    const env = { NUXT_PUBLIC_LTRL_ROLE_ADMIN: 'x', NUXT_PUBLIC_LTRL_ROLE_URL: 'x', HOST: '127.0.0.1', PORT: new URL(server.url).port }
    const { code, output } = await attempt(process.execPath, ['.output/server/index.mjs'], { cwd: app.dir, env })
    expect([code, output]).toEqual([1, expect.stringContaining(': NUXT_PUBLIC_LTRL_ROLE_ADMIN would make a literal differ')])
  })

  it('an error takes the place of the page in dev, until it is fixed', async () => {
    await using server = await app.dev()
    await expectAppConfigInRoute(server)
    app.write({ 'ltrl/role.json': '{' })
    await expect.poll(() => getPage(server.url)).toContain('ltrl/role.json:1: This is not valid JSON')
    app.write({ 'ltrl/role.json': '{ "admin": "BOSS" }' })
    await expect.poll(() => getPage(server.url)).toContain('<p>BOSS BOSS red</p>')
  })
})

it.each([
  ['runtimeConfig', 'RUNTIME_OVERRIDE No runtime config holds sizes. Set ltrlOptions.delivery to "bundle".'],
  ['bundle', 's,m'],
])('a Web Worker gets its literal, or the setting that would give it: %s', async (delivery, text) => {
  const app = createApp(`worker-${delivery}`, {
    files: {
      'nuxt.config.ts': nuxtConfig(`modules: ['nuxt-ltrl'], ltrl: { sizes: ['s', 'm'] }, ltrlOptions: { delivery: '${delivery}' }`),
      'app/worker.ts': `import { useNuxtTuple } from '#ltrl'
        try { postMessage(String(useNuxtTuple('sizes'))) } catch (error) { postMessage(error.code + ' ' + error.message) }`,
      'app/app.vue': `<script setup>
        const text = ref('')
        onMounted(() => {
          new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }).onmessage = event => text.value = event.data
        })
      </script><template><p>{{ text }}</p></template>`,
    },
  })
  await app.nuxt('build')
  await using server = await app.start()
  await using tab = await openPage(server.url)
  await hydrated(tab.page)
  await expect.poll(() => tab.page.innerText('p'), { timeout: 10_000 }).toBe(text)
})

it('the Vite server of Nuxt 4.6 runs, and no variable reaches a literal there', async () => {
  const app = await installApp('vite-4.6', { nuxt: '4.6.4', before: '2026-11-05', files: { ...FILES, 'nuxt.config.ts': nuxtConfig(`modules: ['nuxt-ltrl'], ${SERVERS.vite}`) } })
  await addToLockedApp(app)
  // It refers to a server project, which this server doesn't have.
  app.remove('tsconfig.json')
  await app.nuxt('prepare')
  await app.nuxt('build')
  await using server = await app.start({ NUXT_PUBLIC_LTRL_ROLE_ADMIN: 'changed' })
  expect(await getPage(server.url)).toSatisfy(html => html.includes('<p>ADMIN ADMIN') && !html.includes('changed'))
})
