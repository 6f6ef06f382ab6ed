import { beforeAll, describe, expect, it } from 'vitest'
import { DELIVERIES, nuxtConfig } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'
import { filesShownIn } from '../support/docs.ts'
import { expectMainJob, installApp, installNode } from '../support/installed.ts'
import { fillMainApp, REAL_LISTS } from '../support/main-app.ts'
import { attempt, plain, run } from '../support/process.ts'

const TYPESCRIPTS = { 'ts-5.9': 'npm:typescript@~5.9', 'ts-6': 'npm:typescript@6', 'ts-7': 'npm:typescript@7' }

describe('the latest Nuxt 4', () => {
  let app
  beforeAll(async () => {
    app = await installApp('nuxt-4', { more: TYPESCRIPTS })
  })

  it('type-checks the README\'s example', async () => {
    app.write(Object.fromEntries(filesShownIn('README.md')))
    await app.nuxt('prepare')
    expect(await app.typecheck()).toEqual({ code: 0, output: '' })
  })

  it('and then the first page\'s, whose form reaches its route', async () => {
    app.write(Object.fromEntries(filesShownIn('docs/getting-started.md')))
    await app.nuxt('typecheck')
    await app.nuxt('build')
    {
      await using server = await app.start()
      await using tab = await openPage(server.url)
      await hydrated(tab.page)
      await tab.page.selectOption('select', { label: 'Paid' })
      await tab.page.click('button')
      expect(await tab.page.innerText('p')).toBe('Saved as Paid')
      expect((await tab.page.request.post(`${server.url}/api/orders`, { data: { status: 'payd' } })).status()).toBe(400)
    }
    for (const path of ['app', 'server', 'shared']) app.remove(path)
  })

  it.each(DELIVERIES)('with compatibilityVersion 5: %s', delivery => expectMainJob(app, `future: { compatibilityVersion: 5 }, ltrlOptions: { delivery: '${delivery}' },`))

  it.each(Object.keys(TYPESCRIPTS))('the declarations compile under %s', async (name) => {
    fillMainApp(app, '', REAL_LISTS)
    await app.nuxt('prepare')
    app.write({
      'probe.ts': `import { LtrlBaz, useNuxtCongruent } from './.nuxt/ltrl/index.js'
        export const exact: [LtrlBaz.A, LtrlRegions.Canillo, LtrlTupleItem<'signed'>] = [LtrlBaz.A, useNuxtCongruent('regions').resolve('AD-02'), -5]
        // @ts-expect-error "nope" is not an item
        export const wrong: LtrlTupleItem<'bar'> = 'nope'`,
      'tsconfig.probe.json': JSON.stringify({
        files: ['probe.ts', '.nuxt/ltrl/globals.d.ts'],
        compilerOptions: { strict: true, skipLibCheck: false, isolatedModules: true, erasableSyntaxOnly: true, noEmit: true, types: [], target: 'es2022', module: 'preserve' },
      }),
    })
    const tsc = (...args) => attempt(process.execPath, [`node_modules/${name}/bin/tsc`, ...args], { cwd: app.dir })
    expect((await tsc('--version')).output).toContain(`Version ${name.slice(3)}.`)
    expect(await tsc('-p', 'tsconfig.probe.json')).toEqual({ code: 0, output: '' })
  })
})

describe('Nuxt 3.21', () => {
  let app
  beforeAll(async () => {
    app = await installApp('nuxt-3', { nuxt: '~3.21' })
  })

  it.each([20, 22, 26])('reads layers and their overrides, on Node %i', async (version) => {
    app.remove('.nuxt')
    app.write({
      'layers/base/nuxt.config.ts': 'export default { ltrl: { sizes: ["s", "m"], more: ["a"] } }',
      'nuxt.config.ts': `export default defineNuxtConfig({
        modules: ['nuxt-ltrl'], srcDir: 'app', ltrl: { sizes: ['m', 'xl'], more: base => [...base, 'b'] }, $production: { ltrl: { more: base => [...base, 'c'] } },
      })`,
    })
    await run(await installNode(version), ['node_modules/nuxt/bin/nuxt.mjs', 'prepare'], { cwd: app.dir })
    expect(app.read('.nuxt/ltrl/index.d.ts').match(/Ltrl(?:Sizes|More) = .*/g).sort()).toEqual(['LtrlMore = readonly ["a", "b", "c"]', 'LtrlSizes = readonly ["m", "xl"]'])
  })
})

it('on a release candidate of Vue 3.6, the warning about boolean props offers only what works there', async () => {
  const app = await installApp('vue-3.6', { more: { vue: '3.6.0-rc.9' }, files: { '.npmrc': 'legacy-peer-deps=true' }, overrides: { vue: '3.6.0-rc.9' } })
  app.write({
    'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\'], ltrl: { answer: [{ value: true }, { value: false }] }'),
    'app/components/AnswerText.vue': `<script setup lang="ts">defineProps<{ bare?: LtrlCodeOf<'answer'>, cast?: LtrlCodeOf<'answer'> & boolean }>()</script>
      <template><p>{{ typeof bare }} {{ typeof cast }}</p></template>`,
    'app/app.vue': '<template><AnswerText bare cast /></template>',
  })
  expect(plain(await app.nuxt('build'))).toMatch(/but Vue 3\.6\.0-rc\.9 can't.* Type each such prop as LtrlCodeOf<'answer'> & boolean\.$/m)
  await using server = await app.start()
  expect(await (await fetch(server.url)).text()).toContain('<p>string boolean</p>')
})
