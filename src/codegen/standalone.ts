import type { Literal } from '../model/literal'
import { printExports } from './declarations'
import { defineComposables, defineGuards, getterName, printGetter, printGetterMap } from './expressions'
import { printFile } from './file'
import { printValue } from './json'
import { isNamedData, printNamedValue } from './named-values'

/** All of `#ltrl` as one TypeScript file, for tools that run outside Nuxt. */
export function printStandalone(model: Literal[]): string {
  // A source's path may lead into a package store, which differs from one machine to the next.
  const literals = model.map(literal => ({ ...literal, source: '' }))
  const getters = literals.map(each => printGetter(each, isNamedData(each) ? each.typeName! : printValue(each.data)))
  const named = literals.map((each, index) => [each.typeName, printNamedValue(each, getterName(index))] as const)
  const expressions = new Map<unknown, string>([...named, ...defineComposables(literals), ...defineGuards(literals)])

  return printFile([
    '/* eslint-disable */',
    'import { generated as runtime } from "nuxt-ltrl/core"',
    ...getters.map((getter, index) => `const ${getterName(index)} = ${getter}`),
    printGetterMap(literals),
    ...printExports(literals, (name, type) => `export const ${name}: ${type} = ${expressions.get(name)} as never`),
  ])
}
