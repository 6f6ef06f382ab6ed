// The types that `#ltrl` exports. Vue's compiler reads them too, to give props a runtime type. It follows
// `Table[K]` on an interface of ready-made unions, and sees only the exported members of a namespace.
import { upperFirst } from 'scule'
import type { Member } from '../model/members'
import { type Literal, ofKind } from '../model/literal'
import { CONFIG_COMPOSABLE, type Group, GROUPS, LOOKUPS } from '../model/vocabulary'
import { ALWAYS_OPTIONAL } from '../runtime/core/check/options'
import { type Fields, isObject, type Scalar } from '../runtime/core/data'
import type { LtrlKind } from '../runtime/core/meta'
import { printBareNameComment, printDocComment, printMemberComment } from './doc-comment'
import { printFile } from './file'
import { printBlock, printCodes, printTable, printTemplate, printType, printUnion } from './type'
import { quote } from './json'

/** Prints the statement that exports a value of this type. */
type PrintValue = (name: string, type: string) => string

interface Declared extends Literal {
  /** The type's name, made up where a helper has the usual one. */
  name: string
}

/** The tables, after the data's own, whose rows are the type arguments of each kind's literal object. */
const TABLES: Record<LtrlKind, string[]> = {
  constant: [],
  tuple: ['Codes'],
  enum: ['Codes', 'EnumKeys'],
  congruent: ['Codes', 'ReadableOptions', 'CodeFields'],
}

const configTypeOf = (kind: LtrlKind): string => `Ltrl${upperFirst(kind)}Config`
const memberTypesOf = ({ name, members }: Declared): string[] => members.map(member => `${name}.${member.name}`)

function dataType(literal: Declared): string {
  if (literal.kind === 'congruent') return `readonly [${memberTypesOf(literal).join(', ')}]`
  return literal.kind === 'enum' ? printType(literal.data) : literal.name
}

function codeType({ kind, data, members }: Literal): string {
  if (kind !== 'constant') return printCodes(members.map(member => member.code))
  return isObject(data) ? printType(data) : printCodes([data as Scalar])
}

function optionType(literal: Declared): string {
  const union = printUnion(memberTypesOf(literal))
  // TypeScript drops the `& {}`. It tells Vue's compiler, which can't follow the helper, that this is an object.
  return literal.settings.optional ? `runtime.WithOptional<${union}> & {}` : union
}

/** What the literal object hands out. `disabled` and `deprecated` are optional with no setting, too. */
function readableOptionType({ key, data, settings }: Literal): string {
  const options = `Options[${quote(key)}]`
  const isUneven = (field: string): boolean => new Set((data as Fields[]).map(option => field in option)).size > 1
  return !settings.optional && ALWAYS_OPTIONAL.some(isUneven) ? `runtime.WithOptional<${options}>` : options
}

function literalType({ kind, key }: Literal): string {
  const typeArguments = [configTypeOf(kind), ...TABLES[kind]].map(table => `${table}[${quote(key)}]`)
  return `runtime.Ltrl${upperFirst(kind)}Literal<${typeArguments.join(', ')}>`
}

/** Each of a member's names, with its comment. */
function namesOf(member: Member): [name: string, comment: string][] {
  const own: [string, string] = [member.name!, printMemberComment(member)]
  return member.bareName ? [[member.bareName, printBareNameComment(member)], own] : [own]
}

export function printMemberTypes(members: Member[], typeOf: (member: Member) => string): string[] {
  return members.flatMap(member =>
    namesOf(member).map(([name, comment]) => `${comment} export type ${name} = ${typeOf(member)}`))
}

/** The type of the value behind `LtrlBaz.A`. */
function namedValueType({ name: owner, members }: Declared): string {
  const printFields = (member: Member): string[] =>
    namesOf(member).map(([name, comment]) => `${comment} readonly ${name}: ${owner}.${member.name}`)
  return printBlock('', members.flatMap(printFields)).join('\n').trim()
}

function printNamedType(literal: Declared, printValue: PrintValue): string[] {
  const { kind, name, data, members, typeName } = literal
  const comment = printDocComment(literal)
  const prefix = typeName ? 'export ' : ''

  if (kind === 'constant' || kind === 'tuple') {
    const type = kind === 'constant' ? codeType(literal) : printType(data)
    return [comment, `${prefix}type ${name} = ${type}`, ...typeName ? [comment, printValue(name, name)] : []]
  }
  if (kind === 'congruent') {
    const template = `export type Template = ${printTemplate(data as Fields[])}`
    const options = printMemberTypes(members, member => printType(member.value))
    const value = typeName ? [printValue(name, namedValueType(literal))] : []
    return [comment, ...printBlock(`${prefix}declare namespace ${name}`, [template, ...options]), ...value]
  }
  if (!typeName) return []
  return [
    comment,
    `export type ${name} = Codes[${quote(literal.key)}]`,
    ...printBlock(`export declare namespace ${name}`, printMemberTypes(members, member => printCodes([member.code]))),
    printValue(name, namedValueType(literal)),
  ]
}

/** Every export of `#ltrl`. The lines expect runtime/generated.ts to be in scope as `runtime`. */
export function printExports(model: Literal[], printValue: PrintValue): string[] {
  const literals: Declared[] = model.map((each, index) => ({ ...each, name: each.typeName ?? `Unnamed${index}` }))

  function table(head: string, kind: LtrlKind | undefined, typeOf: (literal: Declared) => string): string[] {
    return printTable(head, ofKind(literals, kind).map(literal => [literal.key, typeOf(literal)]))
  }

  function printGroup({ kind, configType, keyType, dataType: lookup, guard }: Group): string[] {
    const typeOf = kind ? dataType : (literal: Literal) => `${configTypeOf(literal.kind)}[${quote(literal.key)}]`
    return [
      ...table(`export interface ${configType}`, kind, typeOf),
      `export type ${keyType} = ${printCodes(ofKind(literals, kind).map(literal => literal.key))}`,
      `export type ${lookup}<K extends ${keyType}> = ${configType}[K]`,
      printValue(guard, `(input: unknown) => input is ${keyType}`),
    ]
  }

  function printComposable({ kind, composable, configType }: Group): string {
    const type = kind
      ? `runtime.Use${upperFirst(kind)}<${[configType, ...TABLES[kind]].join(', ')}>`
      : '<K extends LtrlKey>(key: K) => Literals[K]'
    return printValue(composable, type)
  }

  return [
    ...literals.flatMap(literal => printNamedType(literal, printValue)),
    ...table('interface Codes', undefined, codeType),
    ...table('interface EnumKeys', 'enum', literal => printCodes(Object.keys(literal.data))),
    ...table('interface Options', 'congruent', optionType),
    ...table('interface ReadableOptions', 'congruent', readableOptionType),
    ...table('interface CodeFields', 'congruent', literal => quote(literal.meta.code!)),
    ...table('interface Literals', undefined, literalType),
    ...GROUPS.flatMap(printGroup),
    ...LOOKUPS.map(({ name, keyType, table }) => `export type ${name}<K extends ${keyType}> = ${table}[K]`),
    ...GROUPS.map(printComposable),
    printValue(CONFIG_COMPOSABLE, '() => Literals'),
  ]
}

export function printDeclarations(literals: Literal[], runtimeDir: string): string {
  return printFile([
    `import type * as runtime from ${quote(`${runtimeDir}/generated.js`)}`,
    ...printExports(literals, (name, type) => `export declare const ${name}: ${type}`),
    'export {}',
  ])
}
