import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { formatIssue } from '../../src/model/issue.ts'
import { placeOf } from '../../src/model/literal.ts'
import { buildModel } from '../../src/model/model.ts'
import { readConfigFile, readLiteralFiles } from '../../src/sources/formats/files.ts'
import { createReader } from '../../src/sources/formats/reader.ts'
import { mergeSources } from '../../src/sources/merge.ts'
import { root } from '../support/app.ts'

const dir = join(root, 'test/tmp/places')

async function read(files) {
  rmSync(dir, { recursive: true, force: true })
  mkdirSync(join(dir, 'ltrl'), { recursive: true })
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text)
  const reader = createReader(dir)
  const sources = [...await readLiteralFiles(join(dir, 'ltrl'), reader), await readConfigFile(dir, reader)]
  const model = buildModel(mergeSources(sources.filter(Boolean), reader.errors))
  return { ...model, errors: [...reader.errors, ...model.errors].map(formatIssue) }
}

/** The places of `x`, and then of each of its members. */
async function placesOf(files) {
  const { literals, errors } = await read(typeof files === 'string' ? { 'ltrl.config.ts': files } : files)
  expect(errors).toEqual([])
  const x = literals.find(literal => literal.key === 'x')
  return [x.locate([]), ...x.members.map(member => placeOf(member, x))]
}

const shown = place => place && `${place.name === 'ltrl.config.ts' ? '' : `${place.name}:`}${place.line}`

it.each([
  ['an array', 'export default {\nx: [\n"a",\n"b"] }', '2 3 4'],
  ['a const, as const and satisfies', 'const list = [\n"a",\n"b"] as const satisfies string[]\nexport default { x: list }', '4 2 3'],
  ['a config in a const', 'const config = Object.freeze({\nx: {\na: 1 } })\nexport { config as default }', '2 3'],
  ['an enum in a long form', 'export enum E {\nA,\nB = 5 }\nexport default { x: { $data: E, label: false } }', '4 2 3'],
  ['a field of a const', 'const all = { list: [\n"a"] }\nexport default { x: all.list }', '3 2'],
  ['spreads', 'const some = [\n"a"]\nexport default { x: [...some,\n"b", ..."cd",\n"e"] }', '3 2 4 3 3 5'],
  ['a spread of entries', 'const base = {\nx: ["a"] }\nexport default { ...base }', '2 2'],
  ['an entry that a later spread replaces', 'export default {\nx: "a", ...JSON.parse(`{"x":"b"}`) }', ''],
  ['computed data', 'export default {\nx: ["b",\n"a"].sort() }', '2 2 2'],
  ['data that is changed later', 'const list = [\n{ id: 1 },\n{ id: 2 }]\nlist.reverse()\nexport default { x: list }', '5 5 5'],
  ['calls', 'const opt = id => ({ id })\nconst list = [\nopt(2),\nopt(1)]\nexport default { x: list }', '5 5 5'],
  ['options with a computed field', 'export default { x: [\n{ id: -1, label: String(1) },\n{ id: 2, label: `b` }] }', '1 2 3'],
  ['computed values under written names', 'const x = {\na: String(1),\nb: String(2) }\nx.b = "3"\nexport default { x }', '5 2 3'],
  ['codes from an enum', 'enum E { A = "a" }\nexport default { x: [\n{ id: E.A }] }', '2 3'],
  ['calls that are sorted later', 'const opt = id => ({ id })\nconst list = [\nopt(2),\nopt(1)]\nlist.reverse()\nexport default { x: list }', '6 6 6'],
  ['computed codes in a list that is sorted later', 'const all = { list: [\n{ id: +2, n: 0 },\n{ id: +1, n: 0 }] }\nall.list.reverse()\nexport default { x: all.list }', '5 5 5'],
  ['calls that their file sorts', { 'ltrl.config.ts': 'import { list } from "./b"\nexport default { x: list }', 'b.ts': 'export const list = [\nString(2),\nString(1)]\nlist.sort()' }, '2 2 2'],
  ['calls that the importer sorts', { 'ltrl.config.ts': 'import { list } from "./b"\nlist.sort()\nexport default { x: list }', 'b.ts': 'export const list = [\nString(2),\nString(1)]' }, '3 3 3'],
  ['a const that is used twice', 'const list = [\n{ id: 1, n: -1 }]\ntype T = typeof list\nexport default { x: list }', '4 2'],
  ['a member that a conditional spread replaces', 'const old = {\na: { n: 1 },\nb: { n: 2 } }\nexport default { x: { ...old, ...(old ? { b: { n: 3 } } : {}) } }', '4 2 4'],
  ['a member that a computed key replaces', 'const b = "b"\nexport default { x: { $data: {\nb: { n: 1 },\n[b]: { n: 1, m: 2 } }, optional: true } }', '2 2'],
  ['a list that a later spread replaces', 'const more = { ...JSON.parse(`{"x":["b"]}`) }\nexport default {\nx: ["a"], ...more }', ' '],
  ['a list that a later spread leaves', 'export default {\nx: [\n"a"], ...JSON.parse("{}") }', '2 3'],
  ['an import', { 'ltrl.config.ts': 'import { list } from "./b"\nexport default { x: list }', 'b.ts': 'export const list = [\n"a"]' }, '2 b.ts:2'],
  ['an import through export *', { 'ltrl.config.ts': 'import { list } from "./all"\nexport default { x: list }', 'all.ts': 'export * from "./b"', 'b.ts': 'export * from "./all"\nexport const list = [\n"a"]' }, '2 b.ts:3'],
  ['a file\'s own export, beside export *', { 'ltrl.config.ts': 'import { list } from "./all"\nexport default { x: list }', 'all.ts': 'export const list = [\n"a"]\nexport * from "./b"', 'b.ts': 'export const list = ["a"]' }, '2 all.ts:2'],
  ['a field of import *', { 'ltrl.config.ts': 'import * as b from "./b"\nexport default { x: b.list }', 'b.ts': 'export const list = [\n"a"]' }, '2 b.ts:2'],
  ['a spread of export * as', { 'ltrl.config.ts': 'import { b } from "./all"\nexport default { ...b }', 'all.ts': 'export * as b from "./b"', 'b.ts': 'export const x = [\n"a"]' }, 'b.ts:1 b.ts:2'],
  ['a file that exports all of itself', { 'ltrl.config.ts': 'import { B } from "./b"\nexport default { x: B.list }', 'b.ts': 'export * as B from "./b"\nexport const list = [\n"a"]' }, '2 b.ts:3'],
  ['a field of imported JSON', { 'ltrl.config.ts': 'import { list } from "./b.json"\nexport default { x: list }', 'b.json': '{ "list": [\n"a"] }' }, '2 b.json:2'],
  ['destructuring', 'const { list } = { list: [\n"a"] }\nexport default { x: list }', '3 3'],
  ['imported JSON', { 'ltrl.config.ts': 'import x from "./b.json"\nexport default { x }', 'b.json': '[\n"a"]' }, '2 b.json:2'],
  ['imported options', { 'ltrl.config.ts': 'import x from "./b.json"\nexport default { x }', 'b.json': '[\n{ "id": 1 }]' }, '2 b.json:2'],
  ['CommonJS', { 'ltrl.config.js': 'module.exports = {\nx: 1 }' }, 'ltrl.config.js:2'],
  ['a function', { 'ltrl/x.yaml': '- a\n- b', 'ltrl.config.ts': 'const base = ["b", "a"]\nexport default { x: base => [\n"c", ...base.reverse()] }' }, '2 3 ltrl/x.yaml:2 ltrl/x.yaml:1'],
  ['a YAML config', { 'ltrl.config.yaml': 'y: 1\nx:\n  $data:\n    2: b\n    1: a\n  label: false' }, 'ltrl.config.yaml:2 ltrl.config.yaml:5 ltrl.config.yaml:4'],
  ['JSON with CRLF and a byte-order mark', { 'ltrl/x.json': '\uFEFF{\r\n"A": { "n": 1 },\r\n\r\n"B": { "n": 2 } }' }, 'ltrl/x.json:1 ltrl/x.json:2 ltrl/x.json:4'],
])('finds the lines of %s', async (_, files, lines) => {
  expect((await placesOf(files)).map(shown).join(' ')).toBe(lines)
})

it.each([
  ['export type * from "./unused"\nexport * from "./b"', '2 b.ts:2'],
  ['export type list = string[]\nexport * from "./b"', '2 b.ts:2'],
  ['export * from "./unused"\nexport const { list } = { list: ["a"] }', '2 2'],
  ['export const [list] = [["a"]]\nexport * from "./unused"', '2 2'],
  ['export * from "./unused"\nexport let list\nlist = ["a"]', '2 2'],
  ['export * from "./unused"\nexport function list() { return ["a"] }', '2 2'],
])('gives no line in a file that the data does not come from: %j', async (barrel, lines) => {
  const list = 'export const list = [\n"a"]'
  const files = { 'ltrl/x.json': '["z"]', 'ltrl.config.ts': 'import { list } from "./all"\nexport default { x: list }', 'all.ts': barrel, 'b.ts': list, 'unused.ts': list }
  expect((await placesOf(files)).map(shown).join(' ')).toBe(lines)
})

it.each([
  ['export default {\n/**\n * One.\n *\n * Two.\n */\nx: [\n// A.\n// More.\n"a", "b", // B.\n"c",\n/* D. */ "d",\n// Apart.\n\n"e"] }', ['One.\n\nTwo.', 'A.\nMore.', undefined, undefined, 'D.', undefined]],
  ['// Sizes.\nconst x = [\n// eslint-disable-next-line\n"a"]\nexport default { x }', ['Sizes.', undefined]],
  [{ 'ltrl/x.yaml': '# A.\n- key: a\n  text: |\n    # Not a comment.\n- key: b\n  text: ""' }, [undefined, 'A.', undefined]],
  [{ 'ltrl/x.yaml': '# All.\n---\n# A.\na: 1' }, ['All.', 'A.']],
  [{ 'ltrl/x.yaml': '---\n# All.\n\n# A.\n- a' }, ['All.', 'A.']],
  [{ 'ltrl/x.yaml': '---\n# @deprecated\n- a' }, [undefined, '@deprecated']],
  [{ 'ltrl/x.yaml': '\n# A.\n- a' }, [undefined, 'A.']],
  [{ 'ltrl/x.yaml': '  # A.\n  - a' }, [undefined, 'A.']],
  [{ 'ltrl/x.yaml': '# All.\n$data: [a]\nlabel: false' }, ['All.', undefined]],
  ['export default { x: [\n/**\n * Takes image/* only.\n */\n"a"] }', [undefined, 'Takes image/* only.']],
  ['export default { x: [\n/** @deprecated */\n// eslint-disable-next-line\n"a", /* B. */ "b"] }', [undefined, '@deprecated', 'B.']],
  ['export default { x: [`\n// Not a comment.`,\n"a"] }', [undefined, undefined, undefined]],
  ['/** States. */\nenum E {\n// A.\nA }\nexport default { x: { $data: E, label: false } }', ['States.', 'A.']],
  ['// All.\nconst list = ["a"]\nexport default { x: Object.freeze(list) as never }', ['All.', undefined]],
  [{ 'ltrl/x.yaml': '# A.\n- &a\n  key: a\n  # Of a.\n- key: b\n# C.\n- !!map &c { key: c }\n# D.\n-\n  key: d' }, [undefined, 'A.', undefined, 'C.', 'D.']],
  [{ 'ltrl/x.yaml': '# yaml-language-server: $schema=x\n\n# All.\n\n# A.\na: 1' }, ['All.', 'A.']],
  [{ 'ltrl/x.yaml': '# All.\n[a]' }, ['All.', undefined]],
  [{ 'ltrl/x.jsonc': '{\n/* Takes image/* only. */\n"a": "//", // Of a.\n"b": "" }' }, [undefined, 'Takes image/* only.', undefined]],
  [{ 'ltrl/x.json': '/**\n * All.\n */\n[\n"a"]' }, ['All.', undefined]],
])('gives each comment to what it stands above: %j', async (files, comments) => {
  expect((await placesOf(files)).map(place => place.comment)).toEqual(comments)
})

it.each([
  [{ 'ltrl/x.yaml': '- id: 1\n- label: B\n  id: 1\n  disabled: true\n', 'ltrl.config.ts': 'export default { x: base => ({ $data: base, optional: true }) }' }, 'ltrl/x.yaml:3: `x[1].id` is 1'],
  [{ 'ltrl/x.json': '{ "$data": ["a"],\n"lable": false }' }, 'ltrl/x.json:2: `x.lable` is not a setting'],
  [{ 'ltrl.config.ts': 'export default { x: [\n{ key: 1, label: "a" },\n{ key: 2, lable: "b" }] }' }, 'ltrl.config.ts:3: `x[1]` has `lable`'],
  [{ 'ltrl.config.ts': 'export default { x: [{ key: 1,\nat: new Date() }] }' }, 'ltrl.config.ts:2: `x[0].at` is an instance of Date'],
  [{ 'ltrl.config.ts': 'import { b } from "./b"\nexport const a = b\nexport default { x: a }', 'b.ts': 'import { a } from "./ltrl.config"\nexport const b = a' }, 'ltrl.config.ts:3: `x` is undefined'],
  [{ 'ltrl.config.ts': 'import { a } from "./b"\nexport default { x: a }', 'b.ts': 'export { a } from "./c"', 'c.ts': 'import { a } from "./b"\nconst b = 1\nexport type { a }\nexport { b as a } from "./b"' }, 'ltrl.config.ts:2: `x` is undefined'],
  [{ 'ltrl.config.ts': 'const node = { key: 1, get all() { return [node] } }\nexport default { x: [node] }' }, 'ltrl.config.ts:1: `x[0].all[0]`'],
  [{ 'ltrl.config.ts': 'const more = () => [...more]\nexport default { x: [{ key: 1, more }] }' }, 'ltrl.config.ts:2: `x[0].more` is a function'],
  [{ 'ltrl.config.ts': 'export default {\nx: base => base }' }, 'ltrl.config.ts:2: `x` is a function'],
])('starts an error with its file and line: %j', async (files, error) => {
  expect((await read(files)).errors.map(each => each.slice(0, error.length))).toEqual([error])
})
