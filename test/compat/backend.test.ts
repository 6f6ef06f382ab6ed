// docs/guide/backend.md, on what the real generators write.
import { delimiter, join } from 'node:path'
import { expect, it } from 'vitest'
import { appAt, clientScripts, createApp, root } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'
import { plain, run } from '../support/process.ts'

const manual = appAt(root).read('docs/guide/backend.md')
const app = createApp('backend', { fixture: 'backend', extras: true })
const SCHEMAS = ['schemas/schema.graphql', 'schemas/schema.prisma', 'schemas/schema.sql', 'schemas/openapi.yaml']
const original = SCHEMAS.map(app.read)

// `prisma generate` never runs the schema engine, but would download it, and report its use.
const env = { PATH: [join(root, 'extras/node_modules/.bin'), process.env.PATH].join(delimiter), PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' }
const shell = script => run('sh', ['-ec', script], { cwd: app.dir, env })
const PRISMA = 'prisma generate --schema schemas/schema.prisma'
const OPENAPI = 'openapi-typescript schemas/openapi.yaml -o generated/openapi.ts'

/** Makes one replacement in each schema, and runs the generators. */
function generate(...replacements) {
  app.write(Object.fromEntries(SCHEMAS.map((path, index) => [path, original[index].replace(...replacements[index] ?? ['', ''])])))
  return shell(`graphql-codegen; ${PRISMA}; node schemas/supabase.mjs; ${OPENAPI}`)
}

it('a fresh clone stops until the generators have run, and then needs no cast', async () => {
  expect(await app.tryNuxt('prepare')).toEqual({ code: 1, output: expect.stringMatching(/generated\/prisma\/enums.* If a generator writes that file, run it first\. Otherwise correct the path/) })
  await generate()
  // The app of the recipes has a copy of this enum.
  expect(app.read('generated/graphql.ts')).toContain(appAt(root).read('test/fixtures/recipes/generated/graphql.ts'))
  await app.nuxt('prepare')
  expect(await app.typecheck()).toEqual({ code: 0, output: '' })

  await app.nuxt('build')
  await using server = await app.start()
  await using tab = await openPage(server.url)
  await hydrated(tab.page)
  expect(await tab.page.locator('p, span').allInnerTexts()).toEqual(['ADDON,USER,paid,high Member', 'books Library', 'puzzle THEME'])
  expect(await tab.page.locator('li').allInnerTexts()).toEqual([
    'By post,By courier',
    'By courier,Unknown,Unknown',
    'false,false',
    'Express,Standard',
    'Leeds,9007199254740995,9223372036854775807',
  ])
  expect(tab.problems.filter(problem => !problem.includes('favicon'))).toEqual([])
  expect(clientScripts(app).filter(({ code }) => /ADMIN/.test(code))).toEqual([])
})

it.each([
  ['added', [['LIBRARY', '$& THEME'], ['USER', '$&\nGUEST'], ['\'paid\'', '$&, \'void\''], ['high', '$&, top']], [/THEME has no entry/, /'top' is missing/], [/role.of has "GUEST"/, /status.of has "void"/]],
  ['removed', [['LIBRARY', ''], ['USER', ''], [', \'paid\'', ''], [', high', '']], [/'LIBRARY' does not exist in type 'OnlyCodes<Tag\b/, /'high' does not exist/], [/role.of lacks "USER"/, /status.of lacks "paid"/]],
  ['renamed', [['LIBRARY', 'LIB'], ['USER', 'MEMBER'], ['paid', 'settled'], ['high', 'top']], [/'LIBRARY' does not exist in type 'OnlyCodes<Tag,/, /'high' does not exist/], [plain(/^- (ltrl.config.ts.*)/m.exec(manual)[1]), /status.of has "settled".* lacks "paid"/]],
])('a member that is %s upstream is named', async (_, replacements, byTypeCheck, byBuild) => {
  await generate()
  await app.nuxt('prepare')
  await generate(...replacements)
  const checked = await app.typecheck()
  for (const message of byTypeCheck) expect(checked.output).toMatch(message)
  const built = await app.tryNuxt('build')
  for (const message of byBuild) expect(plain(built.output)).toMatch(message)
  expect([checked.code, built.code]).toEqual([2, 1])
})

it('the other outputs serve `withFields` and `of` too', async () => {
  await generate()
  await shell(`${OPENAPI.replace('openapi.ts', 'enum.ts')} --enum; ${OPENAPI.replace('openapi.ts', 'values.ts')} --enum-values`)
  app.write({
    'ltrl.config.ts': `import { priorityValues } from './generated/values'\n${app.read('ltrl.config.ts').replace('  role:', '  rank: { $data: [\'high\', \'low\'], of: priorityValues },\n$&')}`,
    'app/utils/others.ts': `import { Priority } from '~~/generated/enum'
      import { Role } from '~~/generated/prisma/enums'
      import { Constants } from '~~/generated/supabase'
      import { priorityValues } from '~~/generated/values'
      export const lists = [
        ltrl(Priority).withFields({ low: { n: 1 } }),
        ltrl(priorityValues).withFields({ low: { n: 1 } }),
        ltrl(Role).withFields({ ADMIN: { n: 1 } }),
        ltrl(Constants.public.Enums.status).withFields({ draft: { n: 1 } }),
      ]`,
  })
  await app.nuxt('prepare')
  const errors = (await app.typecheck()).output.match(/^\S.*/gm)
  expect(errors.map(error => /(\w+) has no entry/.exec(error)?.[1] ?? error)).toEqual(['high', 'high', 'USER', 'paid'])
})

it('a new member of a protobuf enum or a `const enum` is named, and the sentinels are not', async () => {
  const [config, enums] = ['ltrl.config.ts', 'vendor/shipping.ts'].map(app.read)
  using restore = new DisposableStack()
  restore.defer(() => app.write({ 'ltrl.config.ts': config, 'vendor/shipping.ts': enums }))
  await generate()
  const [, of] = /`(of: ltrl\(Carrier\).*?)`/.exec(manual)
  app.write({
    'ltrl.config.ts': `import { ltrl } from 'nuxt-ltrl/core'
      import { Carrier } from './vendor/shipping'
      ${config.replace('  role:', `  carrier: { $data: { Post: 1, Courier: 2 }, ${of} },\n$&`)}`,
  })
  await app.nuxt('prepare')

  app.write({ 'vendor/shipping.ts': enums.replace('COURIER = 2,', '$& DRONE = 3,').replace('\'EXPRESS\',', '$& Night = \'NIGHT\',') })
  const { output } = await app.typecheck()
  expect(output).toMatch(/carriers\.ts.*3 has no entry/s)
  expect(output).toMatch(/speeds\.ts.*'Night' is missing/s)
  expect(plain((await app.tryNuxt('prepare')).output)).toMatch(/carrier.of has 3, which the list lacks\./)
})

it('dev follows the generator', async () => {
  await using server = await app.dev()
  const shown = async () => (await fetch(server.url, { headers: { accept: 'text/html' }, signal: AbortSignal.timeout(10_000) })).text()
  await generate(undefined, ['USER', '$&\nGUEST'])
  await expect.poll(shown).toContain('GUEST')
  await generate()
  await expect.poll(shown).toContain('ADDON,USER,paid,high Member')
})
