import type { Literal } from '../model/model'
import { GROUPS, LOOKUPS } from '../model/vocabulary'
import { printDocComment } from './doc-comment'
import { printBlock } from './type'
import { printFile } from './file'

function printNamedType(literal: Literal): string[] {
  const { kind, typeName, memberNames } = literal
  const members = kind === 'congruent' ? ['Template', ...memberNames] : memberNames
  return [
    printDocComment(literal),
    ...kind === 'congruent' ? [] : [`type ${typeName} = $${typeName}`],
    ...members.length ? printBlock(`namespace ${typeName}`, members.map(member => `export type ${member} = $${typeName}.${member}`)) : [],
  ]
}

/** Makes the types of `#ltrl` global. Each is an alias, since a `declare global` block may not re-export. */
export function printGlobals(literals: Literal[]): string {
  const named = literals.filter(literal => literal.typeName)
  const plain = GROUPS.flatMap(group => [group.configType, group.keyType])
  const generic = [
    ...GROUPS.map(({ dataType, keyType }) => ({ name: dataType, keyType })),
    ...Object.entries(LOOKUPS).map(([name, { keyType }]) => ({ name, keyType })),
  ]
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
