import { isObject } from '../runtime/core/data'
import type { Literal } from '../model/literal'

/** Every distinct string in the literals' data. Keys count, since Vue takes `{ 'font-bold': true }` as classes. */
export function stringsOf(literals: Literal[]): string[] {
  const strings = new Set<string>()
  function collect(value: unknown): void {
    if (typeof value === 'string') strings.add(value)
    if (Array.isArray(value)) value.forEach(collect)
    else if (isObject(value)) Object.entries(value).forEach(collect)
  }
  literals.forEach(literal => collect(literal.data))
  return [...strings]
}
