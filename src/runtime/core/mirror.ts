import { isObject } from './data'
import { fail } from './error'
import { describe } from './describe'

/** A frozen `{ A: 'A' }` from a tuple literal or an array of keys. */
export function ltrlMirror<const K extends PropertyKey>(
  keys: readonly K[] | { readonly kind: 'tuple', readonly codes: readonly K[] },
): { readonly [P in K]: P } {
  const list: unknown = isObject(keys) && keys.kind === 'tuple' ? keys.codes : keys
  if (!Array.isArray(list)) {
    fail('INVALID_LITERAL', `ltrlMirror was given ${describe(keys)}. Pass a tuple literal or an array.`)
  }
  const reject = (index: number, rest: string): never =>
    fail('INVALID_LITERAL', `\`keys[${index}]\` is ${describe(list[index])}${rest}`)

  const mirror = Object.fromEntries(Array.from(list, (key, index) => {
    const isKey = typeof key === 'string' || typeof key === 'symbol' || Number.isFinite(key)
    if (!isKey) reject(index, '. Use a string, a number or a symbol.')
    return [key, key]
  }))
  const shadowed = list.findIndex(key => mirror[key] !== key)
  if (shadowed >= 0) reject(shadowed, ', which the list holds as both a number and a string. Keep one.')
  return Object.freeze(mirror)
}
