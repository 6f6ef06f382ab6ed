import type { Literal } from '../model/literal'
import { printExports } from './declarations'
import {
  defineComposables, defineGuards, defineNamedMembers, getterName, hasNamedMembers, printGetter, printGetterMap,
} from './expressions'
import { printFile } from './file'
import { printValue } from './json'

/** All of `#ltrl` as one TypeScript file, for tools that run outside Nuxt. */
export function printStandalone(model: Literal[]): string {
  // A source's path may lead into a package store, which differs from one machine to the next.
  const literals = model.map(literal => ({ ...literal, source: '' }))
  const getters = literals.map(literal => printGetter(literal, printValue(literal.data)))
  const named = literals.flatMap((each, index) => hasNamedMembers(each) ? [defineNamedMembers(each, index)] : [])
  const expressions = new Map([...named, ...defineComposables(literals), ...defineGuards(literals)])

  return printFile([
    '/* eslint-disable */',
    'import { generated as runtime } from "nuxt-ltrl/core"',
    ...getters.map((getter, index) => `const ${getterName(index)} = ${getter}`),
    printGetterMap(literals),
    ...printExports(literals, (name, type) => `export const ${name}: ${type} = ${expressions.get(name)} as never`),
  ])
}
