import { Buffer } from 'node:buffer'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { readConfigFile, readLiteralFiles } from '../../src/sources/formats/files.ts'
import { createReader } from '../../src/sources/formats/reader.ts'
import { root } from '../support/app.ts'
import { BROKEN_FILES, SAMPLE, SAVED_FORMS } from '../support/data-files.ts'

const dir = join(root, 'test/tmp/readers')

function write(files) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true })
    writeFileSync(join(dir, name), contents)
  }
}

function readerOver(files) {
  rmSync(dir, { recursive: true, force: true })
  write(files)
  return createReader(dir)
}

async function read(name, contents) {
  const reader = readerOver({ [name]: contents })
  return await reader.read(join(dir, name)) ?? reader.errors.map(({ line, message }) => `${line}: ${message}`).join()
}

describe('data files', () => {
  it.each(Object.entries(SAVED_FORMS))('%s reads as the clean file does', async (name, contents) => {
    expect(await read(name, contents)).toStrictEqual(SAMPLE)
  })

  it.each(BROKEN_FILES)('%s is an error with its cause', async (name, contents, error) => {
    expect(await read(name, contents)).toContain(error)
  })

  it.each([
    ['[3.9, 3.10, 3.11]', '1: `3.10` would be read as 3.1, though it stands beside `3.9`'],
    ['- 1.20\n- 1.8', '1: `1.20` would be read as 1.2, though it stands beside `1.8`'],
    ['[1.0, 1.1, 1.10]', '1: `1.10` would be read as 1.1, though it stands beside `1.1`'],
    ['old: 3.9\nnew: 3.10', '2: `3.10` would be read as 3.1, though it stands beside `3.9`'],
    ['$data:\n  - { key: a, python: 3.9 }\n  - { key: b, python: 3.10 }', '3: `3.10` would be read as 3.1, though it stands beside `3.9`'],
    ...['[1.50, 2.00]', '[1.0, 1.5, 2.0]', '[1.50, 1.75, 1.90]', '[0.5, 1.50]', '[1.5, 1.90]', '["3.9", "3.10"]', '[3.9, 3.1]', '- { key: a, width: 3.9, price: 3.10 }'].map(text => [text]),
  ])('refuses a zero that a version would lose, and no other: %j', async (text, problem) => {
    const error = `${problem}. If these are versions, quote them all. If they are numbers, drop the zero.`
    expect(await read('a.yaml', text)).toEqual(problem ? error : parse(text))
  })

  it('keeps what is exact', async () => {
    expect(await read('a.json', '[9007199254740991, 0.1, 1.50, 1e21, -0, 0.10000000000000001, 5e-324]')).toEqual([9007199254740991, 0.1, 1.5, 1e21, -0, 0.1, 5e-324])
    expect(await read('a.yaml', '[0, 0x1F, 0o17, .5, "007", 1_000, on, ~, 12:30]')).toEqual([0, 31, 15, 0.5, '007', '1_000', 'on', null, '12:30'])
    expect(await read('a.yaml', '%YAML 1.1\n---\n007: NO\nnull: y')).toEqual({ '007': 'NO', 'null': 'y' })
  })

  it.each(['a.json', 'a.yaml'])('keeps __proto__ as a key in %s', async (name) => {
    expect(Object.entries(await read(name, '{ "__proto__": "a" }'))).toEqual([['__proto__', 'a']])
  })

  it.each(['a.json', 'a.yaml'])('reads a long form at the greatest depth, in %s', async (name) => {
    const text = `{ "a": { "kind": "constant", "$data": ${'['.repeat(32)}1${']'.repeat(32)} } }`
    expect(await read(name, text)).toEqual(JSON.parse(text))
  })

  it('follows YAML aliases and merges', async () => {
    expect(await read('a.yaml', '- &base { key: 1, tags: &t [a] }\n- { <<: *base, key: 2 }\n- { key: 3, tags: *t }')).toEqual([1, 2, 3].map(key => ({ key, tags: ['a'] })))
  })
})

describe('finding files', () => {
  it('names literals after their files, and passes over the rest', async () => {
    const reader = readerOver({ 'order-status.json': '1', 'SHIP_TO.YML': '2', 'pay mode.jsonc': '3', '.DS_Store': '\0', '._a.json': '\0', 'README.md': '#', 'a.json.bak': '', 'old.json/a.json': '' })
    expect((await readLiteralFiles(dir, reader)).map(source => source.entries)).toEqual([{ shipTo: 2 }, { orderStatus: 1 }, { payMode: 3 }])
    expect(reader.errors).toEqual([])
  })

  it.each([
    ['ts', 'const a: number = 1\nexport default { a }'],
    ['js', 'export default { a: await 1 }'],
    ['mjs', '\uFEFFexport default { a: 1 }'],
    ['json', '{ "a": 1 }'],
    ['jsonc', '{ "a": 1, /* c */ }'],
    ['yaml', 'a: 1'],
    ['YML', 'a: 1'],
  ])('reads ltrl.config.%s', async (extension, contents) => {
    expect(await readConfigFile(dir, readerOver({ [`ltrl.config.${extension}`]: contents }))).toMatchObject({ name: `ltrl.config.${extension}`, entries: { a: 1 } })
  })

  it('reads a CommonJS config', async () => {
    expect((await readConfigFile(dir, readerOver({ 'ltrl.config.js': 'module.exports = { a: 1 }' }))).entries).toEqual({ a: 1 })
  })

  it.each([
    [{ 'ltrl.config.ts': 'export const a = 1' }, 'ltrl.config.ts: The file has no default export'],
    [{ 'ltrl.config.ts': 'import "./b"', 'b.ts': Buffer.from('export default "café"', 'latin1') }, 'b.ts: The file is neither UTF-8'],
    [{ 'ltrl.config.ts': '' }, 'ltrl.config.ts: The file has no default export. Write one, such as `export default { ... }`.'],
    [{ 'ltrl.config.json': '[1]' }, 'ltrl.config.json: The config is an array'],
    [{ 'ltrl.config.ts': 'import "./b"', 'b.ts': 'throw new Error("boom")' }, 'b.ts: The file failed to load (boom)'],
    [{ 'ltrl.config.ts': 'export default defineLtrlConfig({})' }, 'Import `defineLtrlConfig` from \'nuxt-ltrl/config\'.'],
    [{ 'ltrl.config.ts': 'export default { a: ltrlMirror(["a"]) }' }, 'a config has no auto-imports'],
    [{ 'ltrl.config.ts': 'import "./generated"' }, 'If a generator writes that file, run it first. Otherwise correct the path.'],
    [{ 'ltrl.config.ts': 'import "./b.json"', 'b.json': '{ "a": 1, "a": 2 }' }, 'b.json: The key `a` is written twice'],
  ])('names the right file: %j', async (files, error) => {
    const reader = readerOver(files)
    await readConfigFile(dir, reader)
    expect(reader.errors.map(({ source, message }) => `${source}: ${message}`)).toEqual([expect.stringContaining(error)])
  })

  it('sees a change in any kind of import, however deep', async () => {
    const imports = value => ({ 'a.mjs': `import b from './b.js'\nexport default b + ${value}`, 'b.js': `import c from './c.json'\nexport default c.n + ${value}`, 'c.json': `{ "n": ${value} }` })
    const first = readerOver({ 'ltrl.config.ts': 'import a from "./a.mjs"\nexport default { a }', ...imports(1) })
    expect([(await readConfigFile(dir, first)).entries, first.changes.hasChanged()]).toEqual([{ a: 3 }, false])
    write({ 'c.json': imports(10)['c.json'] })
    expect(first.changes.hasChanged()).toBe(true)
    write(imports(10))
    expect((await readConfigFile(dir, createReader(dir))).entries).toEqual({ a: 30 })
  })

  it.each([
    ['a comment that mentions require', '// was: require("./n.mjs")\nimport n from "./n.mjs"', 'export default await 1'],
    ['a string that does', 'import n from "./n.mjs"\nconst note = "require(\'./n.mjs\')"', 'export default await 1'],
    ['a real require beside the import', 'import n from "./n.mjs"\nrequire("node:path")', 'export default 1'],
    ['a require of the file itself', 'const n = require("./n.mjs").default', 'export default 1'],
  ])('follows a file past %s', async (_, imports, exported) => {
    const first = readerOver({ 'ltrl.config.ts': `${imports}\nexport default { n }`, 'n.mjs': exported })
    expect((await readConfigFile(dir, first)).entries).toEqual({ n: 1 })
    write({ 'n.mjs': `${exported}0` })
    expect(first.changes.hasChanged()).toBe(true)
    expect((await readConfigFile(dir, createReader(dir))).entries).toEqual({ n: 10 })
  })

  it.each(['#shared', '#shared/index', '#own', join(dir, 'shared/index.ts')])('follows a file that is imported as %s', async (specifier) => {
    readerOver({ 'package.json': '{ "imports": { "#own": "./shared/index.ts" } }', 'ltrl.config.ts': `import n from '${specifier}'\nexport default { n }`, 'shared/index.ts': 'export default 1' })
    const reader = createReader(dir, { '#shared': join(dir, 'shared') })
    expect((await readConfigFile(dir, reader)).entries).toEqual({ n: 1 })
    write({ 'shared/index.ts': 'export default 10' })
    expect(reader.changes.hasChanged()).toBe(true)
  })

  it.each(['n.json', 'n/index.ts'])('sees a new file take an import over from %s', async (name) => {
    readerOver({ 'ltrl.config.ts': 'import n from "./n"\nexport default { n }', [name]: name === 'n.json' ? '[1]' : 'export default [1]' })
    const cache = new Map()
    const first = createReader(dir, {}, cache)
    expect([(await readConfigFile(dir, first)).entries, first.changes.hasChanged()]).toEqual([{ n: [1] }, false])
    write({ 'n.ts': 'export default [2]' })
    expect(first.changes.hasChanged()).toBe(true)
    expect((await readConfigFile(dir, createReader(dir, {}, cache))).entries).toEqual({ n: [2] })
  })

  it('gives JSON whole, imported or required, when it has a key called default', async () => {
    const config = 'import a from "./a.json"\nexport default { a, b: require("./b.json") }'
    const data = { default: 'D', x: 'X' }
    const reader = readerOver({ 'ltrl.config.ts': config, 'a.json': JSON.stringify(data), 'b.json': JSON.stringify(data) })
    expect((await readConfigFile(dir, reader)).entries).toEqual({ a: data, b: data })
  })

  it('runs a script again only after it changes', async () => {
    readerOver({ 'ltrl.config.ts': 'export default { id: Math.random() }' })
    const cache = new Map()
    const readId = async () => (await readConfigFile(dir, createReader(dir, {}, cache))).entries.id
    expect(await readId()).toBe(await readId())
    write({ 'ltrl.config.ts': 'export default { id: 2 }' })
    expect(await readId()).toBe(2)
  })

  it('settles an import cycle', async () => {
    const reader = readerOver({ 'ltrl.config.ts': 'import { b } from "./b"\nexport const a = 1\nexport default { b }', 'b.ts': 'import "./ltrl.config"\nexport const b = 2' })
    expect((await readConfigFile(dir, reader)).entries).toEqual({ b: 2 })
  })
})

// Last, since Node remembers the package.json that it finds for such an import, or that there is none.
it('a config that imports a value from #ltrl is told why it can\'t', async () => {
  const reader = readerOver({ 'ltrl.config.ts': 'import { LtrlA } from "#ltrl"\nexport default { b: LtrlA }' })
  await readConfigFile(dir, reader)
  expect(reader.errors[0].message).toContain('take only types from it')
})
