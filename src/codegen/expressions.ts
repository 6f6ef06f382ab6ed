// The expressions behind the values of `#ltrl`. They expect runtime/generated.ts to be in scope as `runtime`.
import { type Literal, ofKind } from '../model/literal'
import { CONFIG_COMPOSABLE, GROUPS } from '../model/vocabulary'
import type { LtrlKind } from '../runtime/core/meta'
import { PURE } from './file'
import { printValue } from './json'

export type Definition = [name: string, expression: string]

/** The variable that holds a literal's getter. */
export function getterName(index: number): string {
  return `literal${index}`
}

/** A function that builds the literal on first use. */
export function printGetter({ key, meta }: Literal, data: string): string {
  const definedMeta = Object.fromEntries(Object.entries(meta).filter(([, value]) => value !== undefined))
  return `${PURE} runtime.lazy(() => runtime.createLiteral(${data}, ${printValue(definedMeta)}, ${printValue(key)}))`
}

function printKeys(literals: Literal[], kind?: LtrlKind): string {
  return printValue(ofKind(literals, kind).map(literal => literal.key))
}

/** The statement that the composables need before them. */
export function printGetterMap(literals: Literal[]): string {
  const entries = literals.map(({ key }, index) => `[${printValue(key)}, ${getterName(index)}]`)
  // An empty array would give a map whose keys are typed `unknown`.
  return `const getters = ${PURE} new Map(${entries.length ? `[${entries.join(', ')}]` : ''})`
}

export function defineComposables(literals: Literal[]): Definition[] {
  const byKind = GROUPS.map(({ kind, composable }): Definition => [
    composable,
    `${PURE} runtime.createComposable(getters, ${printKeys(literals, kind)}, "${kind ?? 'literal'}")`,
  ])
  return [...byKind, [CONFIG_COMPOSABLE, `${PURE} runtime.lazy(() => runtime.createLazyObject(getters))`]]
}

export function defineGuards(literals: Literal[]): Definition[] {
  return GROUPS.map(({ kind, guard }) => [guard, `${PURE} runtime.createGuard(${printKeys(literals, kind)})`])
}
