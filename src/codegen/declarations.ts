// The types that `#ltrl` exports. Vue's compiler reads them too, to give props a runtime type. It follows
// `Table[K]` on an interface of ready-made unions, and sees only the exported members of a namespace.
import { upperFirst } from 'scule'
import { enumMembers, type Literal, ofKind } from '../model/model'
import { CONFIG_COMPOSABLE, GROUPS, LOOKUPS } from '../model/vocabulary'
import type { Fields, Json } from '../runtime/core/data'
import { printDocComment } from './doc-comment'
import { printBlock, printCodes, printTable, printTemplate, printType, printUnion } from './type'
import { printFile } from './file'
import { quote } from './value'

interface Declared extends Literal { name: string }

function dataType({ kind, name, data, memberNames }: Declared): string {
  if (kind === 'congruent') return `readonly [${memberNames.map(member => `${name}.${member}`).join(', ')}]`
  return kind === 'enum' ? printType(data) : name
}

function literalType(literal: Declared): string {
  const at = (table: string): string => `${table}[${quote(literal.key)}]`
  const tables = { constant: [], tuple: ['Codes'], enum: ['Codes', 'EnumKeys'], congruent: ['Codes', 'Options'] }[literal.kind]
  return `runtime.Ltrl${upperFirst(literal.kind)}Literal<${[`Ltrl${upperFirst(literal.kind)}Config`, ...tables].map(at).join(', ')}>`
}

function printNamedType(literal: Declared): string[] {
  const { kind, name, data, codes, memberNames } = literal
  const doc = printDocComment(literal)
  const prefix = literal.typeName ? 'export ' : ''
  const members = (values: readonly Json[]): string[] => memberNames.map((member, index) => `export type ${member} = ${printType(values[index]!)}`)

  if (kind === 'constant') return [doc, `${prefix}type ${name} = ${printCodes(codes)}`]
  if (kind === 'tuple') return [doc, `${prefix}type ${name} = ${printType(data)}`]
  if (kind === 'congruent') {
    const options = data as Fields[]
    return [doc, ...printBlock(`${prefix}declare namespace ${name}`, [`export type Template = ${printTemplate(options)}`, ...members(options)])]
  }
  if (!literal.typeName) return []
  return [
    doc,
    `export type ${name} = Codes[${quote(literal.key)}]`,
    ...printBlock(`export declare namespace ${name}`, memberNames.map((member, index) => `export type ${member} = ${printCodes([codes[index]!])}`)),
    `export declare const ${name}: ${printType(enumMembers(literal))}`,
  ]
}

export function printDeclarations(model: Literal[], runtimeDir: string): string {
  const literals = model.map((literal, index): Declared => ({ ...literal, name: literal.typeName ?? `Unnamed${index}` }))
  const table = (head: string, kind: Literal['kind'] | undefined, typeOf: (literal: Declared) => string): string[] =>
    printTable(head, (ofKind(literals, kind) as Declared[]).map(literal => [literal.key, typeOf(literal)]))

  return printFile([
    `import type * as runtime from ${quote(`${runtimeDir}/app/types.js`)}`,
    ...literals.flatMap(printNamedType),
    ...table('interface Codes', undefined, literal => printCodes(literal.codes)),
    ...table('interface EnumKeys', 'enum', literal => printCodes(Object.keys(literal.data))),
    ...table('interface Options', 'congruent', ({ name, memberNames }) => printUnion(memberNames.map(member => `${name}.${member}`))),
    ...table('interface Literals', undefined, literalType),
    ...GROUPS.flatMap(({ kind, configType, keyType, dataType: lookup, guard }) => [
      ...table(`export interface ${configType}`, kind, kind ? dataType : literal => `Ltrl${upperFirst(literal.kind)}Config[${quote(literal.key)}]`),
      `export type ${keyType} = ${printCodes(ofKind(literals, kind).map(literal => literal.key))}`,
      `export type ${lookup}<K extends ${keyType}> = ${configType}[K]`,
      `export declare const ${guard}: (input: unknown) => input is ${keyType}`,
    ]),
    ...Object.entries(LOOKUPS).map(([name, { keyType, table }]) => `export type ${name}<K extends ${keyType}> = ${table}[K]`),
    'export declare const useNuxtConstant: runtime.UseConstant<LtrlConstantConfig>',
    'export declare const useNuxtTuple: runtime.UseTuple<LtrlTupleConfig, Codes>',
    'export declare const useNuxtEnum: runtime.UseEnum<LtrlEnumConfig, Codes, EnumKeys>',
    'export declare const useNuxtCongruent: runtime.UseCongruent<LtrlCongruentConfig, Codes, Options>',
    'export declare const useNuxtLtrl: <K extends LtrlKey>(key: K) => Literals[K]',
    `export declare const ${CONFIG_COMPOSABLE}: () => Literals`,
    'export {}',
  ])
}
