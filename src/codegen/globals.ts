import { GROUPS, LOOKUPS } from '../model/vocabulary'
import { quote } from './json'
import { indent, type Line, placed } from './lines'
import { declare, declareMembers, type Named } from './named-types'
import { printUnion } from './type'

function printNamedType(literal: Named): Line[] {
  const { kind, name, place } = literal
  const alias = kind === 'congruent' ? [] : declare(literal, `type ${name} = $${name}`)
  if (kind === 'constant' || kind === 'tuple') return alias

  const template = kind === 'congruent' ? placed(place, [`export type Template = $${name}.Template`]) : []
  const members = declareMembers(literal, member => `export type ${member.name} = $${name}.${member.name}`)
  return [...alias, ...declare(literal, `namespace ${name} {`), ...indent([...template, ...members]), '}']
}

/** Makes the types of `#ltrl` global. Each is an alias, since a `declare global` block may not re-export. */
export function printGlobals(literals: Named[]): Line[] {
  const named = literals.filter(literal => literal.typeName)
  const plain = GROUPS.flatMap(group => [group.configType, group.keyType])
  const generic = [...GROUPS.map(({ dataType, keyType }) => ({ name: dataType, keyType })), ...LOOKUPS]
  const imported = [...plain, ...generic.map(({ name }) => name), ...named.map(literal => literal.name)]

  return [
    `import type { ${imported.map(name => `${name} as $${name}`).join(', ')} } from "./index.js"`,
    'declare global {',
    ...indent([
      ...named.flatMap(printNamedType),
      ...plain.map(name => `type ${name} = $${name}`),
      ...generic.map(({ name, keyType }) => `type ${name}<K extends ${keyType}> = $${name}<K>`),
    ]),
    '}',
  ]
}

/** Each type for any list, with its parameters and then their names. */
const LIST_TYPES = [
  ['LtrlList', 'Code = string | number | boolean, Fields = {}', 'Code, Fields'],
  ['LtrlRow', 'Code = string | number | boolean, Fields = {}', 'Code, Fields'],
  ['LtrlListCode', 'List extends HasCodes', 'List'],
  ['LtrlListRow', 'List extends HasCodes', 'List'],
]

/** Makes the types for any list global. A literal keyed `list` or `row` keeps its own name. */
export function printListTypes(literals: Named[], runtimeDir: string): Line[] {
  const free = LIST_TYPES.filter(([name]) => !literals.some(literal => literal.typeName === name))
  const imported = ['HasCodes', ...free.map(([name]) => `${name} as $${name}`)]
  return [
    `import type { ${imported.join(', ')} } from ${quote(`${runtimeDir}/core/types/list.js`)}`,
    'declare global {',
    ...indent(free.map(([name, parameters, names]) => `type ${name}<${parameters}> = $${name}<${names}>`)),
    '}',
  ]
}

/** Declares the auto-imported values, for scripts and templates. Nuxt's own declarations have no comment or place. */
export function printGlobalValues(literals: Named[]): Line[] {
  const names = printUnion(literals.map(({ name }) => quote(name)))
  return [
    'import type * as ltrl from "./index.js"',
    'declare global {',
    ...indent(literals.flatMap(each => declare(each, `const ${each.name}: typeof ltrl.${each.name}`))),
    '}',
    'declare module "vue" {',
    `  interface ComponentCustomProperties extends Readonly<Pick<typeof ltrl, ${names}>> {}`,
    '}',
  ]
}
