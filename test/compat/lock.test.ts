import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { appAt, createApp, nuxtConfig } from '../support/app.ts'
import { attempt, plain } from '../support/process.ts'

const LOCK = 'ltrl.lock.json'
const status = codes => ({ 'ltrl/status.json': JSON.stringify({ $data: codes, stored: true }) })

function storedApp(name, config = '', files = {}) {
  const nuxt = nuxtConfig(`modules: ['nuxt-ltrl'], ${config}`)
  return createApp(`lock-${name}`, { files: { 'nuxt.config.ts': nuxt, ...status(['a']), ...files } })
}

it('an app that stores nothing gets no file and no message', async () => {
  const app = storedApp('unused', '', { 'ltrl/status.json': '["a"]' })
  const before = readdirSync(app.dir)
  expect(await app.nuxt('prepare')).not.toContain('ltrl')
  expect(readdirSync(app.dir).filter(name => !before.includes(name))).toEqual(['.nuxt'])
})

it('a build records additions once it has succeeded', async () => {
  const app = storedApp('build', '', { 'server/api/broken.ts': 'export default (' })
  expect([(await app.tryNuxt('build')).code, existsSync(join(app.dir, LOCK))]).toEqual([1, false])
  app.remove('server')
  await app.nuxt('build')
  expect(app.read(LOCK)).toContain('{ "code": "a", "names": ["a"] }')
})

it('reads with CRLF and a byte-order mark, and never overwrites what it can\'t read', async () => {
  const app = storedApp('saved')
  await app.nuxt('prepare')
  const lock = app.read(LOCK)
  app.write({ [LOCK]: `\uFEFF${lock.replaceAll('\n', '\r\n')}` })
  await app.nuxt('prepare', { CI: 'true' })

  for (const [text, message] of [
    [lock.replace('    "status"', '<<<<<<< HEAD\n$&'), `${LOCK}:4: The file has a merge conflict`],
    [lock.replace('"version": 2', '"version": 3'), `${LOCK}: The file has format 3`],
    [lock.replace('"a",', '"a"'), `${LOCK}:7: The file is not valid JSON. Restore it`],
  ]) {
    app.write({ [LOCK]: text })
    expect(await app.tryNuxt('prepare')).toEqual({ code: 1, output: expect.stringContaining(message) })
    expect(app.read(LOCK)).toBe(text)
  }
})

it('CI says to restore a missing lock, before it says to record a new one', async () => {
  const { code, output } = await storedApp('missing').tryNuxt('prepare', { CI: 'true' })
  expect([code, plain(output)]).toEqual([1, expect.stringMatching(/ever had this file, restore it from version control.*\n.*If it never had one, run nuxt prepare/)])
})

it('NODE_ENV=test, as some CI sets it, does not turn the guard off', async () => {
  const app = storedApp('test-env')
  await app.nuxt('prepare', { NODE_ENV: 'test' })
  app.write(status(['b']))
  expect(await app.tryNuxt('prepare', { NODE_ENV: 'test' })).toEqual({ code: 1, output: expect.stringContaining('stored code "a"') })
})

it('a format 1 lock passes CI untouched, and is brought up to date outside it', async () => {
  const old = JSON.stringify({ version: 1, literals: { status: { type: 'string', codes: [{ code: 'a' }] } } })
  const app = storedApp('format-1', '', { [LOCK]: old })
  await app.nuxt('prepare', { CI: 'true' })
  expect(app.read(LOCK)).toBe(old)
  await app.nuxt('prepare')
  expect(app.read(LOCK)).toMatch(/"version": 2.*"names": \["a"\]/s)
})

it('an insertion into a TypeScript enum stops, and passes with the codes that the message gives', async () => {
  const config = members => ({ 'ltrl.config.ts': `enum Status { ${members} }\nexport default { status: { $data: Status, stored: true } }` })
  const app = storedApp('enum', '', config('Draft, Paid'))
  app.remove('ltrl')
  await app.nuxt('prepare')
  app.write(config('Draft, Cancelled, Paid'))
  const { code, output } = await app.tryNuxt('prepare')
  const [, written] = /write these codes out: (.*)/.exec(output)
  expect([code, written]).toEqual([1, 'Cancelled = 2, Paid = 1'])
  app.write(config(`Draft, ${written}`))
  await app.nuxt('prepare')

  const lock = app.read(LOCK)
  app.write(config(`Draft, ${written}, Refunded`))
  expect(await app.tryNuxt('prepare', { CI: 'true' })).toEqual({ code: 1, output: expect.stringContaining('write these codes out: Refunded = 3') })

  // A rewording alone needs no new lock, and the run that records it says what changed.
  app.write(config('Draft, Void = 2, Paid = 1'))
  await app.nuxt('prepare', { CI: 'true' })
  expect(app.read(LOCK)).toBe(lock)
  expect(plain(await app.nuxt('prepare'))).toContain('In status, 2 was "Cancelled" and is now "Void", in stored rows too.')
})

it('a higher source that drops `stored` gets a warning before anything is recorded', async () => {
  const app = storedApp('replaced', 'ltrl: { status: [\'a\', \'b\'] }')
  expect(plain(await app.nuxt('prepare'))).toMatch(/status replaces a stored list in ltrl\/status\.json.*\{ \$data: \[\.{3}\], stored: true \}/)
})

describe('environments', () => {
  const OUTPUT = 'ltrlOptions: { output: \'db/ltrl.ts\' }'
  const rights = codes => ({ 'ltrl/rights.json': JSON.stringify({ $data: codes, flags: 'position' }) })
  const appending = code => `{ ltrl: { rights: base => [...base, '${code}'] } }`
  const committed = app => [app.read(LOCK), app.read('db/ltrl.ts')]

  it('a breaking edit stops under a name that appends, and that name\'s own code is called unguarded', async () => {
    const app = storedApp('eu', `${OUTPUT}, $env: { eu: ${appending('gdpr')} }`, rights(['read', 'admin']))
    await app.nuxt('prepare')
    const files = committed(app)
    expect(plain(await app.nuxt('prepare --envName eu'))).toMatch(/Under eu, rights adds "gdpr".*doesn't guard that/)
    expect(committed(app)).toEqual(files)
    app.write(rights(['admin', 'read']))
    expect(await app.tryNuxt('build --envName eu')).toEqual({ code: 1, output: expect.stringContaining('moves the stored bit') })
  })

  it('what $production appends is recorded under any name, and stops none', async () => {
    const production = '{ ltrl: { rights: base => ({ $data: [...base, \'bill\'], flags: [\'read\', \'bill\'] }) } }'
    const app = storedApp('staging', `${OUTPUT}, $production: ${production}`, rights(['read']))
    await app.nuxt('prepare --envName staging')
    const files = committed(app)
    expect(files).toEqual([expect.stringContaining('"bill"'), expect.stringContaining('"bill"')])
    for (const NODE_ENV of ['production', 'test', 'development']) expect(await app.nuxt('prepare', { NODE_ENV, CI: 'true' })).not.toContain('ltrl')
    expect(committed(app)).toEqual(files)
  })

  it('what $development adds or replaces reaches neither file, in nuxt dev too', async () => {
    const development = '{ ltrl: { rights: base => [...base, \'debug\'], own: [\'debug\'], extra: { $data: [\'debug\'], stored: true } } }'
    const app = storedApp('development', `${OUTPUT}, ltrl: { own: { $data: ['a'], stored: true } }, $development: ${development}`, rights(['read']))
    await app.nuxt('prepare')
    const files = committed(app)
    for (const file of [LOCK, 'db']) app.remove(file)
    await app.nuxt('prepare', { NODE_ENV: 'development' })
    expect([app.read('.nuxt/ltrl/index.d.ts').includes('"debug"'), committed(app)]).toEqual([true, files])
    await using server = await app.dev()
    expect([committed(app), server.output()]).toEqual([files, expect.not.stringContaining('ltrl')])
  })

  it.each([
    ['a layer', '$development: { extends: [\'./extra\'] }'],
    ['a hook', '$development: { hooks: { \'ltrl:extend\': config => void config.rights.push(\'debug\') } }'],
    ['a module', '$development: { modules: [(_, nuxt) => void nuxt.hook(\'ltrl:extend\', config => void config.rights.push(\'debug\'))] }'],
    ['a layer that only production has', '$production: { extends: [\'./extra\'] }'],
  ])('a run that differs by %s passes, and writes neither file', async (name, block) => {
    const extra = { 'extra/nuxt.config.ts': 'export default { ltrl: { extra: { $data: [\'a\'], stored: true } } }' }
    const app = storedApp(name.replaceAll(' ', '-'), `${OUTPUT}, ${block}`, { ...rights(['read']), ...extra })
    await app.nuxt('prepare')
    const files = committed(app)
    expect([await app.nuxt('prepare --envName development'), committed(app)]).toEqual([expect.stringContaining('writes no lock or output file'), files])
  })

  it('a deployment that drops a stored code says so', async () => {
    const app = storedApp('drops', '$env: { eu: { ltrl: { status: () => [\'a\'] } } }', status(['a', 'b']))
    expect(plain(await app.nuxt('prepare --envName eu'))).toContain('Under eu, status lacks "b"')
  })

  it('what an end-to-end test passes is never recorded, and its function builds on the lower value', async () => {
    const app = storedApp('program', OUTPUT, {
      ...rights(['read']),
      'app/app.vue': '<template><p>{{ useNuxtLtrlConfig() }}</p></template>',
      'app.test.ts': `import { $fetch, setup } from '@nuxt/test-utils/e2e'
        import { expect, it } from 'vitest'
        await setup({ nuxtConfig: { ltrl: { rights: base => [...base, 'x-right'], status: { $data: ['a', 'x-status'], stored: true }, own: ['x-own'] } } })
        it('has the extra codes', async () => expect(await $fetch('/')).toMatch(/read.*x-right.*x-status.*x-own/s))`,
      'vitest.config.ts': 'export default {}',
    })
    await app.nuxt('prepare')
    const files = committed(app)
    expect(await app.vitest()).toEqual({ code: 0, output: expect.stringMatching(/Tests +1 passed/) })
    expect(committed(app)).toEqual(files)
  })
})

it('nuxt dev only warns, and keeps the output file up to date', async () => {
  const app = storedApp('dev', 'ltrlOptions: { output: \'db/ltrl.ts\' }')
  await app.nuxt('prepare')
  const lock = app.read(LOCK)
  app.write({ 'db/ltrl.ts': 'mine' })
  await using server = await app.dev()
  await expect.poll(server.output).toContain('did not write this file')
  app.write({ 'db/ltrl.ts': '// Generated by nuxt-ltrl. Do not edit.' })
  await expect.poll(() => app.read('db/ltrl.ts')).toContain('readonly ["a"]')

  app.write(status(['b']))
  await expect.poll(() => plain(server.output())).toContain('status no longer has the stored code "a"')
  await expect.poll(() => app.read('db/ltrl.ts')).toContain('readonly ["b"]')
  await expect.poll(() => fetch(server.url).then(response => response.status, () => 0)).toBe(200)
  expect(app.read(LOCK)).toBe(lock)
})

it('the output has the same bytes anywhere, a build says when it wrote it, and another\'s file is left alone', async () => {
  const [app, twin] = ['output', 'output-twin/deeper'].map(name => storedApp(name, 'ltrlOptions: { output: \'db/ltrl.ts\' }'))
  await twin.nuxt('prepare')
  expect(await app.nuxt('build')).toContain('db/ltrl.ts was out of date')
  expect(app.read('db/ltrl.ts')).toBe(twin.read('db/ltrl.ts'))

  app.write({ 'db/ltrl.ts': 'export const mine = 1' })
  expect(await app.tryNuxt('prepare')).toEqual({ code: 1, output: expect.stringContaining('db/ltrl.ts: nuxt-ltrl did not write this file') })
  expect(app.read('db/ltrl.ts')).toBe('export const mine = 1')
})

it('`nuxt preview` serves the last build, and writes and checks nothing, wherever `--cwd` stands', async () => {
  const app = createApp('lock-commands/preview', {
    files: {
      'nuxt.config.ts': nuxtConfig(`modules: ['nuxt-ltrl', 'nuxt-ltrl/cereal'], cereal: { constants: { title: 'Shop' } },
        ltrlOptions: { output: 'db/ltrl.ts' }, nitro: { output: { dir: 'built' } }`),
      'ltrl.config.ts': 'export default { sizes: { $data: ["s"], stored: true } }',
      'app/app.vue': '<template><p>{{ LtrlSizes.join() }} {{ useConstant("title") }}</p></template>',
    },
  })
  const parent = appAt(join(app.dir, '..'))
  // This is no CI either, so the lock is written.
  await parent.nuxt('--cwd preview build', { CI: 'false' })
  const readWritten = () => ['db/ltrl.ts', 'ltrl.lock.json'].map(app.read)
  const written = readWritten()

  for (const [data, preview] of [['["s", "m"]', () => parent.preview('--cwd', app.dir)], ['[]', () => app.preview()]]) {
    app.write({ 'ltrl.config.ts': `export default { sizes: { $data: ${data}, stored: true } }` })
    await using server = await preview()
    expect([await (await fetch(server.url)).text(), readWritten()]).toEqual([expect.stringContaining('<p>s Shop</p>'), written])
  }

  // A run that stops shows the warning that explains why.
  app.remove('ltrl.config.ts')
  app.write({ 'ltrl.config.mts': 'export default { sizes: { $data: ["s"], stored: true } }' })
  for (const command of ['prepare', 'build']) {
    expect(await app.tryNuxt(command)).toEqual({ code: 1, output: expect.stringMatching(/ltrl\.config\.mts: This file is not read.*no source gives that list/s) })
  }
})

it.each(['nuxt-ltrl', 'nuxt-ltrl/cereal'])('a build stops if %s took it for a preview', async (module) => {
  const app = createApp('mistaken-preview', {
    files: {
      'nuxt.config.ts': nuxtConfig(`modules: ['${module}']`),
      'deploy.mjs': 'import { runCommand } from "@nuxt/cli"\nawait runCommand("build", [])',
    },
  })
  const { code, output } = await attempt(process.execPath, ['deploy.mjs', 'preview'], { cwd: app.dir })
  expect([code, plain(output)]).toEqual([1, expect.stringContaining(`Nuxt has started a build, but ${module} is off`)])
})
