// Copying and comparing data that has not been checked, and may hold cycles, functions or anything else.
// What is not plain data passes through as it is, for the check to name.
import { MAX_DEPTH } from '../runtime/core/check/json'
import { isObject, isPlain } from '../runtime/core/data'

type Container = Record<PropertyKey, unknown>

function isContainer(value: unknown, depth: number): value is Container {
  return depth <= MAX_DEPTH + 2 && (Array.isArray(value) || isPlain(value))
}

/** An array's keys as numbers, since making a million of them into text takes a second. */
function keysOf(container: Container): (string | number)[] {
  return Array.isArray(container) ? [...container.keys()] : Object.keys(container)
}

export function writableCopy<T>(value: T, depth = 0, copies = new Map<unknown, unknown>()): T {
  if (!isContainer(value, depth)) return value
  if (copies.has(value)) return copies.get(value) as T
  const copy = (Array.isArray(value) ? value.slice() : { ...value }) as Container
  const keys = keysOf(copy)
  // An empty container can't be part of a cycle. It isn't remembered, since a file can hold millions of them.
  if (keys.length) copies.set(value, copy)
  for (const key of keys) copy[key] = writableCopy(copy[key], depth + 1, copies)
  return copy as T
}

/** The search goes only as deep as a hint would unwrap a list. */
const MAX_WRAPPERS = 3

/** The fields that lead from `whole` to a value that is the same as `part`. */
export function findPathTo(part: unknown, whole: unknown, path: string[] = []): string[] | undefined {
  if (isSame(part, whole)) return path
  if (!isPlain(whole) || path.length === MAX_WRAPPERS) return
  return Object.entries(whole).map(([field, value]) => findPathTo(part, value, [...path, field])).find(Boolean)
}

/** Equal, and in the same order. */
export function isSame(a: unknown, b: unknown, depth = 0, compared = new Map<unknown, unknown>()): boolean {
  if (Object.is(a, b)) return true
  // Two values that aren't JSON, such as two dates, count as the same, since both give the same error.
  if (!isContainer(a, depth)) return isObject(a) && isObject(b) && !isContainer(b, depth)
  if (!isContainer(b, depth) || Array.isArray(a) !== Array.isArray(b)) return false
  if (compared.get(a) === b) return true
  const keys = keysOf(a)
  if (keys.length) compared.set(a, b)
  const otherKeys = keysOf(b)
  return keys.length === otherKeys.length
    && keys.every((key, index) => key === otherKeys[index] && isSame(a[key], b[key], depth + 1, compared))
}
