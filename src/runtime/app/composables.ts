import { fail } from '../core/error'
import type { LtrlKind } from '../core/meta'
import { notAmong } from '../core/text'

/** Each literal's key, and the function that builds it on first use. */
export type Getters = ReadonlyMap<string, () => object>

export function createComposable(getters: Getters, keys: readonly string[], what: string): (key: string) => object {
  const own = new Map(keys.map(key => [key, getters.get(key)]))

  function reject(key: string): never {
    const kind = (getters.get(key)?.() as { kind: LtrlKind } | undefined)?.kind
    fail('UNKNOWN_LITERAL', notAmong(key, `the key of any ${what}`, keys) + (kind ? ` Its kind is ${kind}.` : ''))
  }
  return key => own.get(key)?.() ?? reject(key)
}

type Fields = Iterable<[name: string, get: () => unknown]>

/** A frozen object whose fields are made when they are read. A loop over it passes over `unlisted`. */
export function createLazyObject(listed: Fields, unlisted: Fields = []): object {
  const object = {}
  for (const [key, get] of listed) Object.defineProperty(object, key, { get, enumerable: true })
  for (const [key, get] of unlisted) Object.defineProperty(object, key, { get })
  return Object.freeze(object)
}

/** The value behind `LtrlQux.One`. `names` are in the order of the options, and `moreNames` have their positions. */
export function nameOptions(getLiteral: () => object, names: string[], moreNames: [string, number][] = []): object {
  const toField = (name: string, position: number): [string, () => unknown] =>
    [name, () => (getLiteral() as { value: unknown[] }).value[position]]
  return createLazyObject(names.map(toField), moreNames.map(each => toField(...each)))
}

export function createGuard(keys: readonly string[]): (input: unknown) => boolean {
  const known = new Set<unknown>(keys)
  return input => known.has(input)
}
