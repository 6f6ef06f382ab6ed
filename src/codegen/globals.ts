import type { Literal } from '../model/literal'
import { GROUPS, LOOKUPS } from '../model/vocabulary'
import { printMemberTypes } from './declarations'
import { printDocComment } from './doc-comment'
import { printFile } from './file'
import { printBlock } from './type'

function printNamedType(literal: Literal): string[] {
  const { kind, typeName, members } = literal
  const comment = printDocComment(literal)
  const alias = `type ${typeName} = $${typeName}`
  if (kind === 'constant' || kind === 'tuple') return [comment, alias]

  const memberTypes = printMemberTypes(members, member => `$${typeName}.${member.name}`)
  if (kind === 'enum') return [comment, alias, ...printBlock(`namespace ${typeName}`, memberTypes)]
  const template = `export type Template = $${typeName}.Template`
  return [comment, ...printBlock(`namespace ${typeName}`, [template, ...memberTypes])]
}

/** Makes the types of `#ltrl` global. Each is an alias, since a `declare global` block may not re-export. */
export function printGlobals(literals: Literal[]): string {
  const named = literals.filter(literal => literal.typeName)
  const plain = GROUPS.flatMap(group => [group.configType, group.keyType])
  const generic = [...GROUPS.map(({ dataType, keyType }) => ({ name: dataType, keyType })), ...LOOKUPS]
  const imported = [...plain, ...generic.map(({ name }) => name), ...named.map(literal => literal.typeName)]

  return printFile([
    `import type { ${imported.map(name => `${name} as $${name}`).join(', ')} } from "./index.js"`,
    ...printBlock('declare global', [
      ...plain.map(name => `type ${name} = $${name}`),
      ...generic.map(({ name, keyType }) => `type ${name}<K extends ${keyType}> = $${name}<K>`),
      ...named.flatMap(printNamedType),
    ]),
  ])
}
