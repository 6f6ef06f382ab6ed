// docs/guide/outside-nuxt.md, and then what docs/guide/storage.md says of a Postgres enum.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { appAt, createApp, root } from '../support/app.ts'
import { generateMigration, openDatabase } from '../support/database.ts'
import { attempt, plain, run } from '../support/process.ts'

const { read } = appAt(root)
const app = createApp('outside-nuxt', { fixture: 'outside-nuxt', extras: true })
const drizzleKit = (...args) => app.run('drizzle-kit/bin.cjs', ...args)
const seed = () => run(process.execPath, ['db/seed.ts'], { cwd: app.dir })
const edit = (file, from, to) => app.write({ [file]: app.read(file).replace(from, to) })

async function query(sql) {
  await using db = await openDatabase(app)
  return (await db.query(sql)).rows
}

const lastMigration = () => `drizzle/${readdirSync(join(app.dir, 'drizzle')).filter(name => name.endsWith('.sql')).sort().at(-1)}`

/** drizzle-kit fails without saying why, so the same SQL is run again to get the reason from Postgres. */
async function expectFailedMigration(reason, earlierSql = '') {
  await expect(drizzleKit('migrate')).rejects.toThrow(/exited with 1:.*applying migrations/s)
  await using db = await openDatabase(app)
  await expect(db.transaction(transaction => transaction.exec(earlierSql + app.read(lastMigration())))).rejects.toThrow(reason)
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
  expect(read('docs/guide/lock.md')).toContain(app.read('ltrl.lock.json'))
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

it('CI stops until a rename is recorded, and the page\'s migration renames the rows', async () => {
  const lock = app.read('ltrl.lock.json')
  edit('ltrl.config.ts', 'key: \'draft\'', 'key: \'open\'')
  edit('ltrl.config.ts', 'stored: true', 'stored: true, renamed: [{ from: \'draft\', to: \'open\' }]')
  const inCI = await app.tryNuxt('prepare', { CI: 'true' })
  expect(plain(read('docs/guide/lock.md'))).toContain(/\[nuxt-ltrl\] 1 error.*?(?=\n\n|$)/s.exec(plain(inCI.output))[0].trim())
  expect([inCI.code, app.read('ltrl.lock.json')]).toEqual([1, lock])

  await generateMigration(app, 'rename')
  await app.nuxt('prepare', { CI: 'true' })
  await expectFailedMigration('invalid input value for enum status: "draft"')
  app.write({ 'drizzle/0001_rename.sql': /`(ALTER TYPE.*?)`/.exec(read('docs/guide/storage.md'))[1] })
  await drizzleKit('migrate')
  expect(await seed()).toBe('open true read share\n'.repeat(2))
})

it('drizzle-kit alone misses a new code, and the page\'s script finds it', async () => {
  edit('ltrl.config.ts', '\'Paid\' }', '\'Paid\' }, { key: \'void\', label: \'Void\' }')
  expect(await drizzleKit('generate')).toContain('No schema changes')
  await generateMigration(app, 'add')
  await drizzleKit('migrate')
  expect(await query('insert into orders (status, rights) values (\'void\', 0) returning status')).toEqual([{ status: 'void' }])
})

it('a removal fails while a row holds the code, and loses no row', async () => {
  edit('ltrl.config.ts', /, \{ key: 'void'.*?\}\]/, '], removed: [\'void\']')
  await generateMigration(app, 'remove')
  await expectFailedMigration('invalid input value for enum status: "void"')
  expect(await query('update orders set status = \'open\' where status = \'void\' returning status')).toHaveLength(1)
  await drizzleKit('migrate')
  expect(await query('select enum_range(null::status)::text as codes')).toEqual([{ codes: '{open,paid}' }])
})

it('a reorder passes the lock, but recreates the Postgres type in another order', async () => {
  const fromPaid = () => query('select * from orders where status >= \'paid\'')
  expect(await fromPaid()).toHaveLength(0)
  edit('ltrl.config.ts', /(\{ key: 'open'.*?\}), (\{.*?\})/, '$2, $1')
  await app.nuxt('prepare', { CI: 'true' })
  await drizzleKit('generate', '--name', 'reorder')
  expect(app.read('drizzle/0004_reorder.sql')).toContain('DROP TYPE')
  await drizzleKit('migrate')
  expect(await fromPaid()).toHaveLength(3)
})

it('a new code can be the default in the same run of migrations only by way of text', async () => {
  edit('ltrl.config.ts', '\'Paid\' }', '\'Paid\' }, { key: \'held\', label: \'Held\' }')
  await generateMigration(app, 'held')
  const add = app.read(lastMigration())
  edit('db/schema.ts', 'status().notNull()', 'status().notNull().default(\'held\')')
  await generateMigration(app, 'default')
  // Two migrations don't help, since drizzle runs all that are due in one transaction.
  await expectFailedMigration('unsafe use of new value "held"', add)
  const [, byText] = /`(SET DEFAULT \(.*?)`/.exec(read('docs/guide/storage.md'))
  edit(lastMigration(), 'SET DEFAULT \'held\'', byText)
  await drizzleKit('migrate')
  expect(await query('insert into orders (rights) values (0) returning status')).toEqual([{ status: 'held' }])
})

it('a removal fails beside a partial index on another code, unless that is made anew', async () => {
  const CREATE = 'create index due on orders (id) where status = \'open\';'
  await query(CREATE)
  await query('delete from orders where status = \'paid\'')
  edit('ltrl.config.ts', '{ key: \'paid\', label: \'Paid\' }, ', '')
  edit('ltrl.config.ts', 'removed: [', '$&\'paid\', ')
  await generateMigration(app, 'indexed')
  await expectFailedMigration('operator does not exist: text = status')
  app.write({ [lastMigration()]: ['drop index due;', app.read(lastMigration()), CREATE].join('--> statement-breakpoint\n') })
  await drizzleKit('migrate')
  expect(await query('select enum_range(null::status)::text as codes')).toEqual([{ codes: '{held,open}' }])
  await expect(query('select * from orders where status in (\'open\', \'paid\')')).rejects.toThrow('invalid input value for enum')
})

it.each([
  ['a view on the column', 'create view listed as select status from orders;', 'drop view listed;', 'used by a view'],
  ['a CHECK that names a code', 'alter table orders add constraint sane check (status <> \'open\' or rights >= 0);', 'alter table orders drop constraint sane;', 'operator does not exist'],
])('the migration of a removal fails under %s, unless that is made anew', async (_, create, drop, reason) => {
  await using db = await openDatabase(app)
  const migrate = sql => db.transaction(transaction => transaction.exec(sql))
  await db.exec(create)
  await expect(migrate(app.read(lastMigration()))).rejects.toThrow(reason)
  await migrate(drop + app.read(lastMigration()) + create)
  await db.exec(drop)
})
