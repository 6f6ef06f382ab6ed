import { isObject } from './data'
import { fail } from './error'
import { describe } from './text'

/** A frozen `{ A: 'A' }` from a tuple literal or an array of keys. */
export function ltrlMirror<const K extends PropertyKey>(
  keys: readonly K[] | { readonly kind: 'tuple', readonly codes: readonly K[] },
): { readonly [P in K]: P } {
  const list: unknown = isObject(keys) && keys.kind === 'tuple' ? keys.codes : keys
  if (!Array.isArray(list)) fail('INVALID_LITERAL', `ltrlMirror was given ${describe(keys)}. Pass a tuple literal or an array.`)

  const mirror = Object.fromEntries(Array.from(list, (key, index) => {
    if (typeof key !== 'string' && typeof key !== 'symbol' && !Number.isFinite(key)) {
      fail('INVALID_LITERAL', `keys[${index}]: found ${describe(key)}. Use a string, a number or a symbol.`)
    }
    return [key, key]
  }))
  const shadowed = list.findIndex(key => mirror[key] !== key)
  if (shadowed >= 0) fail('INVALID_LITERAL', `keys[${shadowed}]: found ${describe(list[shadowed])} as both a number and a string. Keep one.`)
  return Object.freeze(mirror)
}
