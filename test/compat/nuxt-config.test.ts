import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { createApp, nuxtConfig } from '../support/app.ts'
import { HELD, HOLD_PLUGIN, OPTIONAL_MODULE, SIDES } from '../support/host-app.ts'
import { prepare } from '../support/prepared.ts'
import { plain } from '../support/process.ts'

const MODULES = 'modules: [\'nuxt-ltrl\']'

it('overrides beside a layer in extends stand over its $production block', async () => {
  const overrides = '{ ltrl: { a: \'mine\', list: [\'mine\'], built: base => [...base, \'mine\'] } }'
  const app = createApp('extends-overrides', {
    files: {
      'base/nuxt.config.ts': `export default {
        ltrl: { a: 'base', b: 'base', list: ['base'], built: ['base'] },
        $production: { ltrl: { a: 'production', b: 'production' } },
      }`,
      'nuxt.config.ts': nuxtConfig(`${MODULES}, extends: [['./base', { overrides: ${overrides} }]]`),
    },
  })
  expect(await prepare(app)).toEqual({ a: 'mine', b: 'production', list: ['mine'], built: ['base', 'mine'] })
})

it('.nuxtrc gives entries and the folder, under nuxt.config and over the layers', async () => {
  const app = createApp('nuxtrc', {
    files: {
      '.nuxtrc': 'ltrl.sizes[]=rc\nltrl.own=rc\nltrl.beaten=rc\nltrlOptions.dir=lists\n',
      'lists/moved.json': '["moved"]',
      'layers/base/nuxt.config.ts': 'export default { ltrl: { sizes: ["base"] } }',
      'nuxt.config.ts': nuxtConfig(`${MODULES}, ltrl: { beaten: 'app' }`),
    },
  })
  expect(await prepare(app)).toEqual({ sizes: ['rc'], own: 'rc', beaten: 'app', moved: ['moved'] })
})

it('a module can set the folder', async () => {
  const app = createApp('dir-by-module', {
    files: {
      'modules/lists.ts': 'export default (_, nuxt) => void (nuxt.options.ltrlOptions = { dir: "lists" })',
      'lists/moved.json': '["moved"]',
      'nuxt.config.ts': nuxtConfig(MODULES),
    },
  })
  expect(await prepare(app)).toEqual({ moved: ['moved'] })
})

function randomApp(name, override) {
  const config = nuxtConfig(`${MODULES}, runtimeConfig: { public: { id, n: other.n } },
    ltrl: { id, sizes: ['s'] }, $env: { production: { ltrl: ${override} }, development: { ltrl: ${override} } }`)
  return createApp(name, {
    files: {
      // Node reads this, though the module's own rules would not.
      'other.json': '{ "n": 1, "n": 12345678901234567890 }',
      'nuxt.config.ts': `import other from './other.json' with { type: 'json' }
        const id = 'id' + Math.random()
        console.log('ran as', id)
        ${config}`,
      'app/app.vue': `<template>
        <p>{{ useNuxtConstant('id').value === $config.public.id }} {{ useNuxtTuple('sizes') }}</p>
      </template>`,
    },
  })
}

it.each([
  ['plain', '{ sizes: [\'m\'] }', 1, ['m']],
  ['function', '{ sizes: base => [...base, \'m\'] }', 2, ['s', 'm']],
])('a computed value has one result beside a %s override', async (name, override, runs, sizes) => {
  const app = randomApp(`run-once-${name}`, override)
  const ids = (await app.nuxt('prepare')).match(/(?<=ran as )\S+/g)
  const types = app.read('.nuxt/ltrl/index.d.ts')
  expect(ids).toHaveLength(runs)
  expect(types).toContain(`LtrlId = "${ids[0]}"`)
  expect(types).toContain(`LtrlSizes = readonly [${sizes.map(size => `"${size}"`).join(', ')}]`)
})

it('and in dev', async () => {
  await using server = await randomApp('run-once-dev', '{ sizes: [\'m\'] }').dev()
  expect(await fetch(server.url).then(response => response.text())).toContain('<p>true m</p>')
})

it('dev follows an edit of nuxt.config that Nuxt would take for none, and restarts once for each', async () => {
  const app = createApp('config-edits/web', {
    files: {
      '../base/nuxt.config.ts': 'export default { ltrl: { sizes: [\'a\'] } }',
      'nuxt.config.ts': `const extra = 'b'\n${nuxtConfig(`${MODULES}, extends: ['../base'], hooks: { ready: () => console.log('Started at', performance.now()) }, ltrlOptions: { server: true }, ltrl: {
        size: { s: 'S', l: 'L', m: 'M' },
        sizes: base => [...base, extra],
      }`)}`,
      'app/app.vue': '<template><p>{{ Object.values(LtrlSize).join("") + LtrlSizes.join("") }}</p></template>'.replaceAll('"', '\''),
      'server/api/all.ts': 'export default () => Object.values(LtrlSize).join("") + LtrlSizes.join("")',
    },
  })
  await using server = await app.dev()
  const get = path => fetch(server.url + path, { signal: AbortSignal.timeout(5000) }).then(response => response.text())
  const countStarts = () => server.output().match(/Started at/g).length

  for (const [file, from, to, shown, restarts] of [
    ['nuxt.config.ts', 'l: \'L\', m: \'M\'', 'm: \'M\', l: \'L\'', 'SMLab', 1],
    ['nuxt.config.ts', 'extra = \'b\'', 'extra = \'c\'', 'SMLac', 1],
    ['nuxt.config.ts', / +size: \{/, '// Of a shirt.\n$&', 'SMLac', 1],
    ['nuxt.config.ts', 's: \'S\'', 's: \'X\' }, more: { a: \'A\' }, other: { b: \'B\'', 'Xac', 1],
    ['../base/nuxt.config.ts', '\'a\'', '\'z\'', 'Xzc', 0],
  ]) {
    const before = countStarts()
    app.write({ [file]: app.read(file).replace(from, to) })
    await expect.poll(countStarts).toBe(before + restarts)
    await expect.poll(async () => [await get('/'), await get('/api/all')]).toEqual([expect.stringContaining(`<p>${shown}</p>`), shown])
    await setTimeout(2000)
    expect(countStarts(), to).toBe(before + restarts)
  }
  expect(app.read('.nuxt/ltrl/values.d.ts')).toContain('Of a shirt.')
})

describe.each(Object.entries(SIDES))('a dev server in one process, %s the module', (side, env) => {
  const hasModule = side === 'with'
  const config = version => ({
    'nuxt.config.ts': `import { holdServerBuild } from './hold.mjs'\n${nuxtConfig(`${OPTIONAL_MODULE}, ltrl: { version: ${version} }, ltrlOptions: { server: true },
      runtimeConfig: { public: { version: ${version} } }, nitro: { rollupConfig: { plugins: [holdServerBuild] } },
      hooks: { ready: () => console.log('Started at', performance.now()), restart: how => console.log('Asked to restart', how) }`)}`,
  })
  const app = createApp(`reloads-${side}`, {
    env,
    files: {
      ...config(1),
      ...HOLD_PLUGIN,
      'app/app.vue': '<template><p /></template>',
      'modules/own.ts': 'export default () => {}',
      'server/api/config.ts': 'export default () => useRuntimeConfig().public',
    },
  })
  let server
  const get = path => fetch(server.url + path, { signal: AbortSignal.timeout(5000) })
  const expectConfig = values => expect.poll(() => get('/api/config').then(response => response.json())).toMatchObject(values)
  const expectLiterals = literals => expectConfig(hasModule ? { ltrl: literals } : {})
  const count = text => server.output().split(text).length - 1

  beforeAll(async () => void (server = await app.dev('--no-fork')))
  afterAll(() => server?.[Symbol.asyncDispose]())

  it('takes up the next save of nuxt.config after a literal was added during a reload', async () => {
    app.write({ hold: '', ...config(2) })
    await expect.poll(server.output).toContain(HELD)
    app.write({ 'ltrl/added.json': '1' })
    if (hasModule) await expect.poll(server.output).toContain('Restarting, since')
    await setTimeout(1000)
    expect(count('Asked to restart')).toBe(0)
    app.remove('hold')
    await expectConfig({ version: 2 })
    await expectLiterals({ version: 2, added: 1 })

    app.write(config(3))
    await expectConfig({ version: 3 })
    await expectLiterals({ version: 3 })
  })

  it('starts once for the fix of a broken nuxt.config, and never for a save that changes nothing', async () => {
    const before = count('Started at')
    app.write({ 'nuxt.config.ts': 'export default {' })
    // The command line watches the file again only once it has printed the error.
    await expect.poll(server.output).toContain('Unexpected token')
    expect((await get('/')).status).toBe(500)
    app.write(config(4))
    await expectConfig({ version: 4 })
    app.write(config(4))
    await setTimeout(4000)
    expect(count('Started at') - before).toBe(1)
  })

  it('recovers when the server\'s first build fails for want of a name, and the name is added', async () => {
    app.write({
      'names.ts': 'export {}',
      'server/api/late.ts': `import { LtrlLate } from '${hasModule ? '#ltrl' : '~~/names'}'\nexport default () => LtrlLate`,
    })
    await expect.poll(server.output).toMatch(/LtrlLate.* is not exported/)
    const from = server.output().length
    app.write(config(5))
    await expect.poll(() => server.output().slice(from)).toMatch(/Started at.*LtrlLate.* is not exported/s)
    app.write({ 'names.ts': 'export const LtrlLate = "late"', 'ltrl/late.json': '"late"' })
    await expect.poll(() => get('/api/late').then(response => response.text())).toBe('late')

    app.write(config(6))
    await expectConfig({ version: 6 })
  })

  it('follows edits after a restart that the command line ignores', async () => {
    const before = count('Started at')
    app.write({ 'modules/own.ts': 'export default () => { /* Edited */ }' })
    await expect.poll(server.output).toContain('Asked to restart { hard: true }')
    app.write({ 'ltrl/waiting.json': '1' })
    if (hasModule) await expect.poll(server.output).toContain('Nuxt has ignored the restart')
    app.write({ 'ltrl/added.json': '2' })
    await expectLiterals({ added: 2 })
    expect(count('Started at')).toBe(before)

    app.write(config(7))
    await expectConfig({ version: 7 })
    await expectLiterals({ waiting: 1 })
  })
})

it('an error in those overrides names the file and line that has them', async () => {
  const app = createApp('extends-overrides-error', {
    files: {
      'base/nuxt.config.ts': 'export default { ltrl: { list: [\'a\'] } }',
      'nuxt.config.ts': nuxtConfig(`${MODULES}, extends: [['./base', { overrides: { ltrl: { list: ['a',\n1] } } }]]`),
    },
  })
  expect((await app.tryNuxt('prepare')).output).toMatch(/- nuxt\.config\.ts:2\D.*list\[1\]/)
})

it('an import that only a tsconfig maps is told of `alias`, which then runs and type-checks', async () => {
  const app = createApp('tsconfig-paths/web', {
    files: {
      '../tsconfig.base.json': '{ "compilerOptions": { "paths": { "@shop/enums": ["./libs/enums/index.ts"] } } }',
      '../libs/enums/index.ts': 'export enum Size { S = "s" }',
      'ltrl.config.ts': 'import { Size } from "@shop/enums"\nexport default { size: Size }',
      'nuxt.config.ts': nuxtConfig(MODULES),
    },
  })
  expect(plain((await app.tryNuxt('prepare')).output)).toMatch(/'@shop\/enums'.* If a generator writes that file, run it first\..* add its absolute path to alias in nuxt\.config, or import it by a relative path/)
  app.write({ 'nuxt.config.ts': nuxtConfig(`${MODULES}, alias: { '@shop/enums': ${JSON.stringify(join(app.dir, '../libs/enums/index.ts'))} }`) })
  expect(await prepare(app)).toEqual({ size: { S: 's' } })
  expect(await app.typecheck(['--noEmit', '-p', '.nuxt/tsconfig.node.json'])).toEqual({ code: 0, output: '' })
})
