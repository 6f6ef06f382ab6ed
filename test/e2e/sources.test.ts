import { Buffer } from 'node:buffer'
import { describe, expect, it } from 'vitest'
import { createApp, nuxtConfig } from '../support/app.ts'
import { BROKEN_FILES, SAMPLE, SAVED_FORMS } from '../support/data-files.ts'
import { checkAndBuild, prepare } from '../support/prepared.ts'
import { plain } from '../support/process.ts'

const inFolder = files => Object.fromEntries(files.map(([name, contents]) => [`ltrl/${name}`, contents]))

function layeredApp(name) {
  const app = createApp(name, { fixture: 'layers' })
  app.copy('test/fixtures/layers/packaged', 'node_modules/packaged-layer')
  return app
}

describe('layers, overrides and modules', () => {
  const common = {
    // A higher list replaces a lower one, from each kind of layer.
    fromExtends: ['m', 'xl'],
    fromLayersDir: ['m', 'xl'],
    fromPackage: ['m', 'xl'],
    members: { b: 'B' },
    layerFile: ['kept'],
    ownFolder: ['kept'],
    // Every source in order, the imported config once.
    order: ['package file', 'package', 'extends', 'layers dir', 'app config', 'hook before', 'hook after'],
    inLayerOrder: ['file', 'config', 'key'],
    inline: ['app inline'],
    layerInline: ['layer inline'],
    assigned: ['by a module'],
    pushed: ['app', 'pushed'],
    moduleDefault: ['default'],
    userBeatsDefault: ['user'],
    installed: ['by installModule'],
    hooked: 'added',
    longForm: [{ iso: 'en', name: 'English' }, { iso: 'fr', name: 'Français' }],
  }

  it.each(['development', 'production'])('merge in order in %s', async (env) => {
    expect(await prepare(layeredApp(`layers-${env}`), { NODE_ENV: env })).toEqual({
      ...common,
      replacedByEnv: [env],
      builtOnByEnv: ['base', env],
      layerEnv: [`layer ${env}`],
      icons: [{ key: env, icon: null }],
    })
  })

  it('type-check, the hook too, and reach a built page', async () => {
    const app = layeredApp('layers-build')
    await checkAndBuild(app)
    await using server = await app.start()
    expect(await fetch(server.url).then(response => response.text())).toContain('<p>m,xl base,production Français</p>')
  })
})

it('a module that installs this one gets the same merge', async () => {
  const app = createApp('installed-late', {
    files: {
      'layers/base/nuxt.config.ts': 'export default { ltrl: { sizes: ["s", "m"] } }',
      'modules/host.ts': 'import { installModule } from "@nuxt/kit"\nexport default () => installModule("nuxt-ltrl", { sizes: ["xs"], own: ["a"], more: ["a"] })',
      'nuxt.config.ts': nuxtConfig('ltrl: { sizes: ["m", "xl"], more: base => [...base, "b"] }'),
    },
  })
  expect(await prepare(app)).toEqual({ sizes: ['m', 'xl'], own: ['a'], more: ['a', 'b'] })
})

it('files give the same literal however they were saved', async () => {
  const files = inFolder([...Object.entries(SAVED_FORMS), ['.DS_Store', '\0\0'], ['README.md', '# Lists']])
  const config = await prepare(createApp('saved-forms', { files: { ...files, 'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\']') } }))
  expect(Object.values(config)).toEqual(Object.keys(SAVED_FORMS).map(() => SAMPLE))
})

it.each(['prepare', 'build'])('nuxt %s stops with all errors in one message', async (command) => {
  const app = createApp(`errors-${command}`, {
    files: {
      ...inFolder([...BROKEN_FILES, ['order-status.json', '["a"]'], ['orderStatus.yaml', '- a'], ['long.json', JSON.stringify(Array.from({ length: 50_001 }).fill(1))]]),
      'layers/base/nuxt.config.ts': 'export default { ltrl: { mixed: ["a", 1] } }',
      'layers/latin/nuxt.config.ts': Buffer.from('import food from "./food"\nexport default { ltrl: { food, drink: "café" } }', 'latin1'),
      'layers/latin/food.ts': Buffer.from('export default "pâté"', 'latin1'),
      'layers/base/ltrl.config.json': '{}',
      'layers/base/ltrl.config.yaml': 'a: 1',
      'ltrl.config.ts': `const cycle = { key: 1 }
        cycle.self = cycle
        export default {
          none: [], nothing: null, unset: undefined, nan: NaN, date: new Date(), cycle: [cycle], repeat: [{ id: 1 }, { id: 1 }],
          plans: [{ key: 1, label: 'a' }, { key: 2, lable: 'b' }], pay_mode: 1, payMode: 2, orphan: base => base,
          nested: [{ key: 1, a: JSON.parse('['.repeat(40) + ']'.repeat(40)) }],
        }`,
      'nuxt.config.ts': `import ltrl from './ltrl.config'\n${nuxtConfig('modules: [\'nuxt-ltrl\'], ltrl, ltrlOptions: { delivery: \'post\' }, runtimeConfig: { public: { ltrl: 1 } }')}`,
    },
  })
  const { code, output } = await app.tryNuxt(command)
  const expected = [
    ...BROKEN_FILES.map(([name, , error]) => `ltrl/${name}:${/^\d/.test(error) ? '' : ' '}${error}`),
    'ltrl/orderStatus.yaml: ltrl/order-status.json gives `orderStatus` too. Remove or rename one file.',
    'ltrl/long.json:1: `long` has 50001 members, but a list has 1 to 50000.',
    'layers/base/nuxt.config.ts:1: `mixed[1]` is 1, but other members are strings.',
    ...['nuxt.config.ts', 'food.ts'].map(name => `layers/latin/${name}: The file is neither UTF-8`),
    'layers/base/ltrl.config.yaml: This is a second config file beside layers/base/ltrl.config.json.',
    ...[
      '4: `none` has 0 members',
      '4: `nothing` is null',
      '4: `unset` is undefined',
      '4: `nan` is NaN',
      '4: `date` is an instance of Date',
      '4: `cycle[0].self` contains itself',
      '4: `repeat[1].id` is 1, but `repeat[0]` has that code',
      '5: `plans[1]` has `lable`, but `plans[0]` has `label`. Correct the name',
      '5: `payMode` and `pay_mode` in ltrl.config.ts both give the type `LtrlPayMode`',
      '5: `orphan` is a function, but no lower source',
      `6: \`nested[0].a${'[0]'.repeat(30)}\` is nested more than 32 deep`,
    ].map(error => `ltrl.config.ts:${error}`),
    'nuxt.config: `ltrlOptions.delivery` is "post"',
    'nuxt.config: `runtimeConfig.public.ltrl` is where',
  ]
  expect(code).toBe(1)
  expect(expected.filter(error => !plain(output).includes(plain(`- ${error}`))), output).toEqual([])
  expect(output).not.toMatch(/^\s+at /m)
  expect(output).toContain(`[nuxt-ltrl] ${expected.length} errors in your literals:`)
})

it('a YAML file too large for the heap is refused by name', async () => {
  const files = { 'ltrl/huge.yaml': '- item\n'.repeat(400_000), 'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\']') }
  const result = await createApp('huge-yaml', { files }).tryNuxt('prepare', { NODE_OPTIONS: '--max-old-space-size=200 --max-semi-space-size=8' })
  expect(result).toEqual({ code: 1, output: expect.stringMatching(/ltrl\/huge\.yaml:1: The file has more than \d+ values/) })
})

it('millions of holes and 200 MB of text are refused by name, under a 1 GB heap', async () => {
  const entries = ['holes: new Array(1e7)', 'fewer: new Array(5e6)', 'inner: [{ key: 1, list: Array.from({ length: 5e6 }) }]', 'text: "x".repeat(2e8)', 'label: [{ key: 1, label: "x".repeat(2e8) }]', 'owned: { $data: ["a"], of: new Array(4e9) }']
  const files = { 'ltrl.config.ts': `export default {\n${entries.join(',\n')} }`, 'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\']') }
  const { code, output } = await createApp('huge-script', { files }).tryNuxt('prepare', { NODE_OPTIONS: '--max-old-space-size=1024' })
  const expected = [
    '2: `holes` has 10000000 members, but a list has 1 to 50000',
    '3: `fewer` has 5000000 members, but a list has 1 to 50000',
    '4: `inner` has more than 100000 mistakes',
    '4: `inner[0].list[0]` is undefined',
    '5: `text` holds more than 16777216 characters',
    '6: `label` holds more than 16777216 characters',
    '7: `owned.of` is neither a tuple nor an enum',
  ]
  expect([code, expected.filter(error => !plain(output).includes(plain(`- ltrl.config.ts:${error}`)))], output).toEqual([1, []])
})

it('15 MB of empty objects is refused by name, under a 1 GB heap', async () => {
  const files = { 'ltrl/huge.json': `[${'{},'.repeat(5_000_000)}{}]`, 'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\']') }
  const result = await createApp('huge-json', { files }).tryNuxt('prepare', { NODE_OPTIONS: '--max-old-space-size=1024' })
  expect(result).toEqual({ code: 1, output: expect.stringMatching(/ltrl\/huge\.json:1: .*has 5000001 members/) })
})

it('a file in a layer\'s app/ that nothing reads is named, with its place', async () => {
  const app = createApp('misplaced', {
    files: {
      'nuxt.config.ts': `import fromApp from './app/ltrl/inNuxtConfig.json'\n${nuxtConfig('modules: [\'nuxt-ltrl\'], ltrl: { fromApp }')}`,
      'ltrl.config.js': 'import imported from "./app/ltrl/imported.json"\nexport default { imported }',
      'app/ltrl.config.ts': 'export default { lost: ["a"] }',
      ...Object.fromEntries(['sizes.json', 'imported.json', 'inNuxtConfig.json', 'helper.ts'].map(name => [`app/ltrl/${name}`, '["a"]'])),
      'layers/base/nuxt.config.ts': 'export default { ltrlOptions: { dir: "lists" } }',
      'layers/base/app/app.vue': '<template><p /></template>',
      'layers/base/app/ltrl/tones.yaml': '[a]',
      'layers/base/app/lists/chart.json': '[1]',
      'layers/base/app/ltrl.config.json': '{}',
      'layers/base/ltrl/old.json': '["a"]',
      'layers/moved/nuxt.config.ts': 'export default { ltrlOptions: { dir: "app/ltrl" } }',
      'layers/moved/app/ltrl/found.json': '["a"]',
    },
  })
  const warnings = [...(await app.nuxt('prepare')).matchAll(/(\S+): This file is not read here\. Its literals belong in (\S+)\./g)]
  expect(Object.fromEntries(warnings.map(([, file, place]) => [file, place]))).toEqual({
    'app/ltrl.config.ts': 'ltrl.config.js',
    'app/ltrl/sizes.json': 'ltrl/sizes.json',
    'layers/base/app/ltrl.config.json': 'layers/base/ltrl.config.json',
    'layers/base/ltrl/old.json': 'layers/base/lists/old.json',
    'layers/base/app/ltrl/tones.yaml': 'layers/base/lists/tones.yaml',
  })
  expect(Object.keys(await prepare(app)).sort()).toEqual(['found', 'fromApp', 'imported'])
})

it('an ltrl.config with another extension is named, unless a config imports it', async () => {
  const app = createApp('extensions', {
    files: {
      'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\']'),
      ...Object.fromEntries(['mts', 'd.ts', 'ts.orig', 'ts~'].map(ending => [`ltrl.config.${ending}`, 'export default { lost: ["a"] }'])),
      'layers/beside/nuxt.config.ts': 'export default {}',
      'layers/beside/ltrl.config.js': 'export { default } from "./ltrl.config.mts"',
      'layers/beside/ltrl.config.mts': 'export default { byConfig: ["a"] }',
      'layers/beside/ltrl.config.toml': 'lost = ["a"]',
      'layers/imported/nuxt.config.ts': 'import ltrl from "./ltrl.config.mts"\nexport default { ltrl }',
      'layers/imported/ltrl.config.mts': 'export default { byNuxtConfig: ["a"] }',
    },
  })
  const problem = 'This file is not read: the extensions that are read are ts, js, mjs, json, jsonc, yaml, yml.'
  expect((await app.nuxt('prepare')).match(/\S+: This file is not read.*/g)).toEqual([
    `ltrl.config.mts: ${problem} Use one of those, beside nuxt.config.`,
    `layers/beside/ltrl.config.toml: ${problem} Its literals belong in layers/beside/ltrl.config.js.`,
  ])
})

it.each([
  ['no config file', {}, '`ltrl` in nuxt.config'],
  ['a JavaScript config', { 'ltrl.config.js': 'export default {}' }, 'ltrl.config.js'],
  ['a YAML config', { 'ltrl.config.yaml': 'a: 1' }, '`ltrl` in nuxt.config'],
])('a hint for a data file can be pasted where it says, in an app with %s', async (name, files, place) => {
  const modules = 'modules: [\'nuxt-ltrl\']'
  const app = createApp(`paste-${name.replaceAll(' ', '-')}`, { files: { ...files, 'ltrl/country.json': '{ "DK": "Denmark" }', 'nuxt.config.ts': nuxtConfig(modules) } })
  const [, where, entry] = /add this to ([^:]*): (country: .*)/.exec(await app.nuxt('prepare'))
  expect(plain(where)).toBe(plain(place))
  app.write(place.endsWith('nuxt.config') ? { 'nuxt.config.ts': nuxtConfig(`${modules}, ltrl: { ${entry} }`) } : { [place]: `export default { ${entry} }` })
  expect((await prepare(app)).country).toEqual([{ key: 'DK', label: 'Denmark' }])
})
