export type Scalar = string | number | boolean
export type Json = Scalar | null | readonly Json[] | Fields
export interface Fields { readonly [field: string]: Json }

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

export function isScalar(value: unknown): value is Scalar {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
}

/** True for `{}` and `Object.create(null)`, from any realm. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  return isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
}

/** Whether it is a whole number so large that JavaScript may have rounded it. */
export function isUnsafeInteger(value: unknown): boolean {
  return Number.isInteger(value) && !Number.isSafeInteger(value)
}

/** A field of the object itself, so that `toString` is a name like any other. */
export function ownField<Value>(object: Readonly<Record<string, Value>>, field: unknown): Value | undefined
export function ownField(object: object, field: unknown): unknown
export function ownField(object: object, field: unknown): unknown {
  return Object.hasOwn(object, field as string) ? (object as Fields)[field as string] : undefined
}

/** Copies checked data. `fromEntries` keeps `__proto__` as a field, where assignment would not. */
export function copy<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copy) as T
  if (!isObject(value)) return value
  return Object.fromEntries(Object.entries(value).map(([field, item]) => [field, copy(item)])) as T
}

/** Freezes checked data in place. */
export function freeze<T>(value: T): T {
  if (isObject(value)) Object.values(value).forEach(freeze)
  return Object.freeze(value)
}

/** Compares deeply. It walks only `known`, so `other` may be any value, even one that contains itself. */
export function equals(known: unknown, other: unknown): boolean {
  if (!isObject(known) || !isObject(other)) return known === other
  const isSameType = Array.isArray(known) ? Array.isArray(other) && known.length === other.length : isPlain(other)
  const fields = Object.keys(known)
  return isSameType
    && fields.length === Object.keys(other).length
    && fields.every(field => equals(known[field], ownField(other, field)))
}
