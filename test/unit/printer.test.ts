import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import fc from 'fast-check'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { printDeclarations } from '../../src/codegen/declarations.ts'
import { printDocComment } from '../../src/codegen/doc-comment.ts'
import { printGlobals } from '../../src/codegen/globals.ts'
import { printMapped } from '../../src/codegen/lines.ts'
import { nameLiterals } from '../../src/codegen/named-types.ts'
import { printModules } from '../../src/codegen/modules.ts'
import { assignSlots } from '../../src/codegen/slots.ts'
import { printStandalone } from '../../src/codegen/standalone.ts'
import { importPath } from '../../src/codegen/file.ts'
import { quote } from '../../src/codegen/json.ts'
import { typeNameOf } from '../../src/model/names.ts'
import { root } from '../support/app.ts'
import { modelOf } from '../support/model.ts'
import { runs } from '../support/runs.ts'
import { STRICTEST } from '../support/typescript.ts'

const NASTY = ['__proto__', 'constructor', 'toString', 'a?', '*/', '`${', '\\', '\u2028', '\u0085', '\uD800', 'typeof window', '\typeof', '{{a}}', '@ts-nocheck', '10', '', 'Template', 'config']
const text = fc.oneof(fc.string({ unit: 'binary', maxLength: 6 }), fc.string({ maxLength: 6 }), fc.constantFrom(...NASTY))
const number = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constant(-0))
// Once any object has had a key with a backslash, Node 24's JSON.parse may read an escaped key in that place as that one.
// So only the first example has such keys, in places of their own.
const field = text.filter(name => !name.includes('\\') && name !== '$data')
const examples = [
  [{ 'onlyHere': 1, '\\': { 'onlyHere': 'a', 'a\\': '\\' } }, ''],
  [{ inherited: { $data: [{ toString: 'a' }, {}], kind: 'constant' } }, ''],
]
const objectOf = (value, minLength = 0) => fc.array(fc.tuple(field, value), { minLength, maxLength: 4 }).map(Object.fromEntries)
const { json } = fc.letrec(tie => ({ json: fc.oneof({ maxDepth: 3 }, text, number, fc.boolean(), fc.constant(null), fc.array(tie('json'), { maxLength: 3 }), objectOf(tie('json'))) }))
const listsOf = code => [
  fc.array(code, { minLength: 1 }),
  objectOf(code, 1),
  fc.uniqueArray(fc.record({ key: code, label: text, extra: json, disabled: fc.boolean() }, { requiredKeys: ['key', 'label', 'extra'], noNullPrototype: true }), { minLength: 1, maxLength: 5, selector: option => option.key, comparator: 'SameValueZero' }),
]
const row = fc.record({ iso: text, name: text, extra: json }, { requiredKeys: ['iso'], noNullPrototype: true })
const longForms = [
  fc.uniqueArray(row, { minLength: 1, maxLength: 5, selector: option => option.iso })
    .map($data => ({ $data, code: 'iso', optional: true, label: 'name' in $data[0] && 'name' })),
  fc.oneof(fc.array(json, { maxLength: 3 }), objectOf(json)).map($data => ({ $data, kind: 'constant' })),
  fc.oneof(...listsOf(text)).map($data => ({ $data, label: false })),
]
const numberCode = number.filter(each => Math.abs(each) <= Number.MAX_SAFE_INTEGER)
const literal = fc.oneof(text, numberCode, fc.boolean(), ...listsOf(text), ...listsOf(numberCode), listsOf(fc.boolean())[2], ...longForms)
const config = fc.uniqueArray(fc.tuple(field, literal), { maxLength: 12, selector: ([key]) => typeNameOf(key) }).map(Object.fromEntries)

/** The value that a type stands for, as the compiler sees it. */
function valueOfType(checker, type) {
  if (type.isLiteral()) return type.value
  if (type.flags & (ts.TypeFlags.BooleanLiteral | ts.TypeFlags.Null)) return JSON.parse(checker.typeToString(type))
  if (checker.isTupleType(type)) return checker.getTypeArguments(type).map(item => valueOfType(checker, item))
  if (!(type.flags & ts.TypeFlags.Object)) throw new Error(`Not an exact type: ${checker.typeToString(type)}`)
  return Object.fromEntries(type.getProperties().map(field => [field.name, valueOfType(checker, checker.getTypeOfSymbol(field))]))
}

function printTypes(literals, runtimeDir) {
  const named = nameLiterals(literals)
  const files = [['index.d.ts', printDeclarations(named, runtimeDir)], ['globals.d.ts', printGlobals(named)]]
  return new Map(files.map(([name, lines]) => [name, printMapped(lines, '/', name).text]))
}

const isDeeplyFrozen = value => Object.isFrozen(value) && (typeof value !== 'object' || Object.values(value ?? {}).every(isDeeplyFrozen))
const exactly = value => JSON.stringify(value, (_, item) => Object.is(item, -0) ? 'minus zero' : item)

it('any valid config gives types and values equal to it', () => {
  const base = join(root, 'test/tmp/printer')
  rmSync(base, { recursive: true, force: true })
  const host = ts.createCompilerHost(STRICTEST)
  const parsed = new Map()
  const { getSourceFile } = host
  host.getSourceFile = (name, ...rest) => parsed.get(name) ?? parsed.set(name, getSourceFile(name, ...rest)).get(name)
  let count = 0

  fc.assert(fc.property(config, fc.array(text).map(parts => parts.join('\n')), (written, comment) => {
    const { literals, errors } = modelOf(written, Object.keys(written).join('/'))
    const input = Object.fromEntries(Object.entries(written).map(([key, value]) => [key, value.$data ?? value]))
    expect(errors).toEqual([])
    const dir = join(base, String(count++))
    const runtimeDir = importPath(dir, join(root, 'dist/runtime'))
    const templateChecks = literals.filter(({ kind, typeName }) => kind === 'congruent' && typeName)
      .map(({ key, typeName }, index) => `const fits${index}: ${typeName}.Template = null! as LtrlCongruentItem<${quote(key)}>`)
    const files = new Map([
      ...printModules(literals, { runtimeDir: join(root, 'dist/runtime') }),
      ...printTypes(literals.map(each => ({ ...each, locate: () => ({ file: '/a.ts', line: 1, column: 1, comment }) })), runtimeDir),
      ['output.ts', printStandalone(literals)],
      ['probe.ts', ['export type Probe = LtrlConfig', ...templateChecks].join('\n')],
    ])
    mkdirSync(dir, { recursive: true })
    for (const [name, contents] of files) writeFileSync(join(dir, name), contents)

    const names = ['probe.ts', 'globals.d.ts', 'index.d.ts', 'output.ts'].map(name => join(dir, name))
    const program = ts.createProgram(names, STRICTEST, host)
    const diagnostics = names.map(name => program.getSourceFile(name)).flatMap(file => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    expect(diagnostics.map(({ messageText }) => messageText)).toEqual([])
    const checker = program.getTypeChecker()
    const probe = checker.getTypeAtLocation(program.getSourceFile(names[0]).statements[0])
    // Types have no minus zero.
    expect(JSON.stringify(valueOfType(checker, probe))).toBe(JSON.stringify(input))

    const generated = createRequire(import.meta.url)(join(dir, 'index.mjs'))
    for (const list of Object.values(createRequire(import.meta.url)(join(dir, 'output.ts')).useNuxtLtrlConfig()).filter(each => each.codes?.every(code => !`${code}`.includes('\\')))) {
      const derived = list.withFields(list.toRecord(row => ({ own: row }))).withFallback()
      expect(list.codes.every(code => derived.get(code).own === list.get(code)) && derived.label(null) === '').toBe(true)
    }
    expect(exactly(Object.entries(generated.useNuxtLtrlConfig()))).toBe(exactly(Object.entries(input)))
    for (const { key, kind, typeName } of literals.filter(each => each.typeName && /enum|congruent/.test(each.kind))) {
      const named = Object.values(generated[typeName])
      const members = [...generated.useNuxtLtrl(key)]
      expect(named.length === members.length && named.every((member, index) => Object.is(member, members[index])), kind).toBe(true)
    }
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(names[2])))
    for (const { key, kind, typeName } of literals.filter(each => each.typeName)) {
      const value = generated[typeName]
      const typed = valueOfType(checker, checker.getTypeOfSymbol(exported.find(symbol => symbol.name === typeName)))
      const isData = kind === 'constant' || kind === 'tuple'
      const byName = Object.keys(typed).map(name => [name, value[name]])
      expect([JSON.stringify(isData ? value : Object.fromEntries(byName)), isDeeplyFrozen(value)]).toEqual([JSON.stringify(typed), true])
      if (isData) expect(exactly(value)).toBe(exactly(input[key]))
    }
    expect(exactly(assignSlots(literals).map(slot => slot.packed ? JSON.parse(slot.value) : slot.value))).toBe(exactly(Object.values(input)))
  }), { ...runs(20261217, 150), examples })
})

it('prints the example as it did before', async () => {
  const { literals } = modelOf({ foo: 'a', bar: [-5, 5], baz: { a: 'A' }, qux: [{ key: 1, label: 'One' }] })
  const modules = printModules(literals, { runtimeDir: '../runtime', runtimeConfig: { appId: 'app', slots: assignSlots(literals) } })
  await expect([...printTypes(literals, '../runtime').values(), ...modules.values()].join('\n')).toMatchFileSnapshot('printer.snapshot.txt')
})

it('keeps text inside its doc comment', () => {
  const [literal] = modelOf({ 'a*/': ['`\n@deprecated'] }, 'node_modules/@acme/x*/y.json').literals
  expect(printDocComment(literal)[0]).toBe('/** The tuple `a*\\u002f` from `node_modules/@acme/x*\\u002fy.json`: `"\\u0060\\n\\u0040deprecated"`. */')
})

it.each([
  ['Old. @deprecated Use b', true],
  ['Old.\n@deprecated', true],
  ['/** @deprecated */\nold: 1,', false],
  ['/**\n * @deprecated\n */\nold: 1,', false],
  ['# @deprecated\n- old', false],
])('the comment %j strikes a name through: %s', (comment, isStruck) => {
  const [literal] = modelOf({ a: 1 }).literals
  expect(printDocComment(literal, comment).some(line => line.startsWith(' * @deprecated'))).toBe(isStruck)
})

it('leaves ordinary entries plain in runtime config', () => {
  const { literals } = modelOf({ a: ['import', 'In process. Wait'], b: [{ key: 1, icon: null }], constructor: 1, literal2: 2 })
  expect(assignSlots(literals)).toEqual([
    { name: 'a', packed: false, value: ['import', 'In process. Wait'] },
    { name: 'b', packed: true, value: '[{"key":1,"icon":null}]' },
    { name: 'literal2_', packed: false, value: 1 },
    { name: 'literal2', packed: false, value: 2 },
  ])
})

it.each([
  ['C:\\app\\.nuxt\\ltrl', 'C:\\app\\node_modules\\nuxt-ltrl\\dist\\runtime', '../../node_modules/nuxt-ltrl/dist/runtime'],
  ['c:\\My App\\.nuxt', 'C:/My App/.nuxt/.cache', './.cache'],
  ['C:\\app\\.nuxt\\ltrl', 'D:\\store\\runtime', 'D:/store/runtime'],
])('imports by forward slashes on Windows, from %s', (from, target, path) => {
  expect(importPath(from, target)).toBe(path)
})
