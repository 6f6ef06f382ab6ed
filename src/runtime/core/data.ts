export type Code = string | number
export type Scalar = Code | boolean
export type Json = Scalar | null | readonly Json[] | Fields
export interface Fields { readonly [field: string]: Json }

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

/** True for `{}` and `Object.create(null)`, from any realm. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  return isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
}

/** Copies checked data. `fromEntries` keeps `__proto__` as a field, where assignment would not. */
export function copy<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copy) as T
  return isObject(value) ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)])) as T : value
}

/** Freezes checked data in place. */
export function freeze<T>(value: T): T {
  if (isObject(value)) Object.values(value).forEach(freeze)
  return Object.freeze(value)
}

/** Walks `known` alone, so `other` may be anything, a cycle included. */
export function equals(known: unknown, other: unknown): boolean {
  if (known === other) return true
  return isObject(known) && isObject(other)
    && (Array.isArray(known) ? Array.isArray(other) && known.length === other.length : isPlain(other))
    && Object.keys(known).length === Object.keys(other).length
    && Object.keys(known).every(key => Object.hasOwn(other, key) && equals(known[key], other[key]))
}
