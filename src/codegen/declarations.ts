// The types that `#ltrl` exports. Vue's compiler reads them too, to give props a runtime type. It follows
// `Table[K]` on an interface of ready-made unions, and sees only the exported members of a namespace.
import { upperFirst } from 'scule'
import { type Literal, ofKind } from '../model/literal'
import { CONFIG_COMPOSABLE, type Group, GROUPS, LOOKUPS } from '../model/vocabulary'
import { ALWAYS_OPTIONAL } from '../runtime/core/check/options'
import { type Fields, isObject, type Scalar } from '../runtime/core/data'
import type { LtrlKind } from '../runtime/core/meta'
import { quote } from './json'
import { indent, type Line, placed } from './lines'
import { declare, declareMembers, type Named } from './named-types'
import { printCodes, printTable, printTemplate, printType, printUnion } from './type'

/** What stands before and after the type, in the statement that exports a value. */
type ExportValue = (name: string) => [before: string, after: string]

/** The tables, after the data's own, whose rows are the type arguments of each kind's literal object. */
const TABLES: Record<LtrlKind, string[]> = {
  constant: [],
  tuple: ['Codes'],
  enum: ['Codes', 'EnumKeys'],
  congruent: ['Codes', 'ReadableOptions', 'CodeFields'],
}

const configTypeOf = (kind: LtrlKind): string => `Ltrl${upperFirst(kind)}Config`
const memberTypesOf = ({ name, members }: Named): string[] => members.map(member => `${name}.${member.name}`)

function dataType(literal: Named): string {
  if (literal.kind === 'congruent') return `readonly [${memberTypesOf(literal).join(', ')}]`
  return literal.kind === 'enum' ? printType(literal.data) : literal.name
}

function codeType({ kind, data, members }: Literal): string {
  if (kind !== 'constant') return printCodes(members.map(member => member.code))
  return isObject(data) ? printType(data) : printCodes([data as Scalar])
}

function optionType(literal: Named): string {
  const union = printUnion(memberTypesOf(literal))
  // TypeScript drops the `& {}`. It tells Vue's compiler, which can't follow the helper, that this is an object.
  return literal.settings.optional ? `runtime.WithOptional<${union}> & {}` : union
}

/**
 * The type of an option that a literal object returns. There `disabled` and `deprecated` are optional even without a
 * setting.
 */
function readableOptionType({ key, data, settings }: Literal): string {
  const options = `Options[${quote(key)}]`
  const isUneven = (field: string): boolean => new Set((data as Fields[]).map(option => field in option)).size > 1
  return !settings.optional && ALWAYS_OPTIONAL.some(isUneven) ? `runtime.WithOptional<${options}>` : options
}

function literalType({ kind, key }: Literal): string {
  const typeArguments = [configTypeOf(kind), ...TABLES[kind]].map(table => `${table}[${quote(key)}]`)
  return `runtime.Ltrl${upperFirst(kind)}Literal<${typeArguments.join(', ')}>`
}

function printNamedType(literal: Named, exportValue: ExportValue): Line[] {
  const { kind, key, name, data, place, typeName } = literal
  const [before, after] = exportValue(name)

  if (kind === 'constant' || kind === 'tuple') {
    const type = declare(literal, `export type ${name} = ${kind === 'tuple' ? printType(data) : codeType(literal)}`)
    return typeName ? [...type, ...declare(literal, before + name + after)] : type
  }
  if (kind === 'enum' && !typeName) return []

  const isEnum = kind === 'enum'
  const template = isEnum ? [] : placed(place, [`export type Template = ${printTemplate(data as Fields[])}`])
  const memberTypes = declareMembers(literal, ({ name: own, code, value }) =>
    `export type ${own} = ${isEnum ? printCodes([code]) : printType(value)}`)
  const types = [
    ...isEnum ? declare(literal, `export type ${name} = Codes[${quote(key)}]`) : [],
    ...declare(literal, `export declare namespace ${name} {`),
    ...indent([...template, ...memberTypes]),
    '}',
  ]
  if (!typeName) return types
  const fields = declareMembers(literal, member => `readonly ${member.name}: ${name}.${member.name}`)
  return [...types, ...declare(literal, `${before}{`), ...indent(fields), `}${after}`]
}

/** Every export of `#ltrl`. The lines expect runtime/generated.ts to be in scope as `runtime`. */
export function printExports(literals: Named[], exportValue: ExportValue): Line[] {
  const printValue = (name: string, type: string): string => exportValue(name).join(type)

  function table(name: string, kind: LtrlKind | undefined, typeOf: (literal: Named) => string): string[] {
    return printTable(name, ofKind(literals, kind).map(literal => [literal.key, typeOf(literal)]))
  }

  function printGroup({ kind, configType, keyType, dataType: lookup, guard }: Group): string[] {
    const typeOf = kind ? dataType : (literal: Literal) => `${configTypeOf(literal.kind)}[${quote(literal.key)}]`
    return [
      ...table(configType, kind, typeOf),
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
    ...literals.flatMap(literal => printNamedType(literal, exportValue)),
    ...table('Codes', undefined, codeType),
    ...table('EnumKeys', 'enum', literal => printCodes(Object.keys(literal.data))),
    ...table('Options', 'congruent', optionType),
    ...table('ReadableOptions', 'congruent', readableOptionType),
    ...table('CodeFields', 'congruent', literal => quote(literal.meta.code!)),
    ...table('Literals', undefined, literalType),
    ...GROUPS.flatMap(printGroup),
    ...LOOKUPS.map(({ name, keyType, table }) => `export type ${name}<K extends ${keyType}> = ${table}[K]`),
    ...GROUPS.map(printComposable),
    printValue(CONFIG_COMPOSABLE, '() => Literals'),
  ]
}

export function printDeclarations(literals: Named[], runtimeDir: string): Line[] {
  return [
    `import type * as runtime from ${quote(`${runtimeDir}/generated.js`)}`,
    ...printExports(literals, name => [`export declare const ${name}: `, '']),
    'export {}',
  ]
}
