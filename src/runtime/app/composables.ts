import type { Json } from '../core/data'
import { fail } from '../core/error'
import type { Literal } from '../core/literal/shapes'
import { notAmong } from '../core/nearest'

/** Each literal's key, and the function that builds it on first use. */
export type Getters = ReadonlyMap<string, () => Literal>

export function createComposable(getters: Getters, keys: readonly string[], what: string): (key: string) => Literal {
  const own = new Map(keys.map(key => [key, getters.get(key)]))

  function reject(key: string): never {
    const kind = getters.get(key)?.().kind
    fail('UNKNOWN_LITERAL', notAmong(key, `the key of any ${what}`, keys) + (kind ? ` Its kind is ${kind}.` : ''))
  }
  return key => own.get(key)?.() ?? reject(key)
}

type FrozenRecord<Value> = Readonly<Record<string, Value>>

/** A frozen object whose fields are made when they are read. */
export function createLazyObject<Value>(fields: Iterable<[name: string, get: () => Value]>): FrozenRecord<Value> {
  const object = {}
  for (const [name, get] of fields) Object.defineProperty(object, name, { get, enumerable: true })
  return Object.freeze(object)
}

/** The value behind `LtrlQux.One`. `names` are in the order of the options. */
export function nameOptions(getLiteral: () => Literal, names: string[]): FrozenRecord<Json | undefined> {
  const optionAt = (position: number): Json | undefined => (getLiteral().value as Json[])[position]
  return createLazyObject(names.map((name, position) => [name, () => optionAt(position)]))
}

export function createGuard(keys: readonly string[]): (input: unknown) => boolean {
  const known = new Set<unknown>(keys)
  return input => known.has(input)
}
