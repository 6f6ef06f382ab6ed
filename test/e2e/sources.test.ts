import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { createApp, nuxtConfig } from '../support/app.ts'
import { BROKEN_FILES, SAMPLE, SAVED_FORMS } from '../support/data-files.ts'

const inFolder = files => Object.fromEntries(files.map(([name, contents]) => [`ltrl/${name}`, contents]))

/** Runs `nuxt prepare`, then the code that it generated. */
async function prepare(app, env) {
  await app.nuxt('prepare', env)
  const { useNuxtLtrlConfig } = createRequire(import.meta.url)(join(app.dir, '.nuxt/ltrl/index.mjs'))
  return JSON.parse(JSON.stringify(useNuxtLtrlConfig()))
}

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
    await app.nuxt('prepare')
    expect(await app.typecheck()).toEqual({ code: 0, output: '' })
    await app.nuxt('build')
    await using server = await app.start()
    expect(await fetch(server.url).then(response => response.text())).toContain('<p>m,xl base,production</p>')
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

it.each(['prepare', 'build'])('nuxt %s stops with all faults in one message', async (command) => {
  const app = createApp(`faults-${command}`, {
    files: {
      ...inFolder([...BROKEN_FILES, ['order-status.json', '["a"]'], ['orderStatus.yaml', '- a'], ['long.json', JSON.stringify(Array.from({ length: 50_001 }).fill(1))]]),
      'layers/base/nuxt.config.ts': 'export default { ltrl: { mixed: ["a", 1] } }',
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
    ...BROKEN_FILES.map(([name, , fault]) => `ltrl/${name}${/^\d/.test(fault) ? `:${fault.replace(': ', ': found ')}` : `: found ${fault}`}`),
    'ltrl/orderStatus.yaml: orderStatus: found a name that ltrl/order-status.json also claims. Remove or rename one file.',
    'ltrl/long.json: long: found 50001 members. Give it 1 to 50000.',
    'layers/base/nuxt.config.ts: mixed[1]: found 1. Use a string',
    'layers/base/ltrl.config.yaml: found a second config file beside layers/base/ltrl.config.json.',
    ...[
      'none: found 0 members', 'nothing: found null', 'unset: found undefined', 'nan: found NaN', 'date: found an instance of Date', 'cycle[0].self: found a cycle',
      'repeat[1].id: found 1, a repeat of repeat[0].id', 'plans[1].lable: found a stray field. Rename it', 'plans[1].label: found a missing field',
      'payMode: found the type name LtrlPayMode', 'orphan: found a function, but no lower source', `nested[0].a${'[0]'.repeat(30)}: found nesting more than 32 deep`,
    ].map(fault => `ltrl.config.ts: ${fault}`),
    'nuxt.config: ltrlOptions.delivery: found "post"',
    'nuxt.config: runtimeConfig.public.ltrl: found a value',
  ]
  expect(code).toBe(1)
  expect(expected.filter(fault => !output.includes(`- ${fault}`)), output).toEqual([])
  expect(output).toContain(`nuxt-ltrl found ${expected.length} faults:`)
})
