// The steps of docs/storage.md, in its order.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { appAt, createApp, root } from '../support/app.ts'
import { attempt, plain, run } from '../support/process.ts'

const page = appAt(root).read('docs/storage.md')
const app = createApp('database', { fixture: 'database', extras: true })
const drizzleKit = (...args) => app.run('drizzle-kit/bin.cjs', ...args)
const seed = () => run(process.execPath, ['db/seed.ts'], { cwd: app.dir })
const edit = (file, from, to) => app.write({ [file]: app.read(file).replace(from, to) })

/** The page shows the message that the run printed. */
function expectShown(output) {
  const message = /\[nuxt-ltrl\] 1 error.*?(?=\n\n|$)/s.exec(plain(output))[0].trim()
  expect(plain(page)).toContain(message)
}

beforeAll(async () => {
  // Content reads its config before the first output exists.
  const contentConfig = app.read('content.config.ts')
  app.remove('content.config.ts')
  await app.nuxt('prepare')
  app.write({ 'content.config.ts': contentConfig })
  // As in a fresh clone, where the root tsconfig.json would point into .nuxt.
  for (const path of ['.nuxt', 'tsconfig.json']) app.remove(path)
})

it('drizzle-kit writes a migration that PGlite runs, and Node runs a script on it', async () => {
  await drizzleKit('generate', '--name', 'orders')
  expect(app.read('drizzle/0000_orders.sql')).toContain('AS ENUM(\'draft\', \'paid\')')
  await drizzleKit('migrate')
  expect(await seed()).toBe('draft true read share\n')
  expect(page).toContain(app.read('ltrl.lock.json'))
})

it('vitest tests a util that imports from #ltrl', async () => {
  expect(await app.vitest()).toEqual({ code: 0, output: expect.stringMatching(/Tests +1 passed/) })
})

it.each([['nodenext', 'nodenext'], ['preserve', 'bundler']])('tsc finds the types exact under %s and %s', async (module, resolution) => {
  const flags = `--noEmit --strict --skipLibCheck --allowImportingTsExtensions --erasableSyntaxOnly --verbatimModuleSyntax
    --target es2023 --module ${module} --moduleResolution ${resolution} db/exact.ts db/seed.ts`
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  expect(await attempt(process.execPath, [tsc, ...flags.split(/\s+/)], { cwd: app.dir })).toEqual({ code: 0, output: '' })
})

it('a Content collection has an enum field', async () => {
  expect(existsSync(join(app.dir, '.nuxt'))).toBe(false)
  expect(await app.nuxt('build', { CI: 'true' })).not.toContain('out of date')
  expect(app.read('.nuxt/content/types.d.ts')).toMatch(/status\??: \("draft" \| "paid"\)/)
  await using server = await app.start()
  expect(await fetch(server.url).then(response => response.text())).toContain('<p>Paid</p>')
})

it('a rename stops the build until it is declared, and CI until it is recorded', async () => {
  const lock = app.read('ltrl.lock.json')
  edit('ltrl.config.ts', 'key: \'draft\'', 'key: \'open\'')
  const stopped = await app.tryNuxt('prepare')
  expectShown(stopped.output)

  const [, fix] = /If "draft" is now called "open": (.*)/.exec(stopped.output)
  edit('ltrl.config.ts', 'stored: true', `stored: true, ${fix}`)
  const inCI = await app.tryNuxt('prepare', { CI: 'true' })
  expectShown(inCI.output)
  expect([stopped.code, inCI.code, app.read('ltrl.lock.json')]).toEqual([1, 1, lock])

  await app.nuxt('prepare')
  await app.nuxt('prepare', { CI: 'true' })
  const decodeOld = 'import { useNuxtCongruent } from "./db/ltrl.ts"; console.log(useNuxtCongruent("status").parse("draft"))'
  expect(await run(process.execPath, ['--eval', decodeOld], { cwd: app.dir })).toBe('open\n')

  await drizzleKit('generate', '--name', 'rename')
  app.write({ 'drizzle/0001_rename.sql': /```sql\n(.*?)```/s.exec(page)[1] })
  await drizzleKit('migrate')
  expect(await seed()).toBe('open true read share\n'.repeat(2))
})

it('a reorder passes the lock, but recreates the Postgres type in another order', async () => {
  const fromPaid = `import { PGlite } from '@electric-sql/pglite'
    const db = new PGlite('.pglite')
    console.log((await db.query("select * from orders where status >= 'paid'")).rows.length)
    await db.close()`
  const count = () => run(process.execPath, ['--eval', fromPaid], { cwd: app.dir })
  expect(await count()).toBe('0\n')
  edit('ltrl.config.ts', /(\{ key: 'open'.*?\}), (\{.*?\})/, '$2, $1')
  await app.nuxt('prepare', { CI: 'true' })
  await drizzleKit('generate', '--name', 'reorder')
  expect(app.read('drizzle/0002_reorder.sql')).toContain('DROP TYPE')
  await drizzleKit('migrate')
  expect(await count()).toBe('2\n')
})
