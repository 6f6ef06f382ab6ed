import { fail } from '../core/error'
import type { LtrlKind } from '../core/kinds'
import { notAmong } from '../core/text'

/** Each literal's key, and the function that builds it on first use. */
export type Getters = ReadonlyMap<string, () => { kind: LtrlKind }>

export function createComposable(getters: Getters, keys: readonly string[], what: string): (key: string) => object {
  const own = new Map(keys.map(key => [key, getters.get(key)]))
  return key => own.get(key)?.() ?? fail(
    'UNKNOWN_LITERAL',
    notAmong(key, `the key of any ${what}`, keys) + (getters.has(key) ? ` Its kind is ${getters.get(key)!().kind}.` : ''),
  )
}

export function createConfig(getters: Getters): object {
  const config = {}
  for (const [key, get] of getters) Object.defineProperty(config, key, { get, enumerable: true })
  return Object.freeze(config)
}
