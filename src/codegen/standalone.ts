import type { Literal } from '../model/literal'
import { printExports } from './declarations'
import { defineComposables, defineGuards, getterName, printGetter, printGetterMap } from './expressions'
import { printFile } from './file'
import { printValue } from './json'
import { textOf } from './lines'
import { nameLiterals } from './named-types'
import { isNamedData, printNamedValue } from './named-values'

/** All of `#ltrl` as one TypeScript file, for tools that run outside Nuxt. */
export function printStandalone(model: Literal[]): string {
  // A source's path may lead into a package store, which differs from one machine to the next.
  // Comments are left out too, so that editing one changes no committed file.
  const literals = model.map(literal => ({ ...literal, source: '', locate: undefined }))
  const getters = literals.map(each => printGetter(each, isNamedData(each) ? each.typeName! : printValue(each.data)))
  const named = literals.map((each, index) => [each.typeName, printNamedValue(each, getterName(index))] as const)
  const expressions = new Map<unknown, string>([...named, ...defineComposables(literals), ...defineGuards(literals)])
  const exportValue = (name: string): [string, string] =>
    [`export const ${name}: `, ` = ${expressions.get(name)} as never`]

  return printFile([
    '/* eslint-disable */',
    'import { generated as runtime } from "nuxt-ltrl/core"',
    ...getters.map((getter, index) => `const ${getterName(index)} = ${getter}`),
    printGetterMap(literals),
    ...printExports(nameLiterals(literals), exportValue).map(textOf),
  ])
}
