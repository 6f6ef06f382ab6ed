import { freeze } from '../core/data'
import { fail } from '../core/error'
import { notAmong } from '../core/nearest'

export type CerealConstant = string | number
export type CerealEnum = readonly string[] | readonly number[]
export type CerealOptions = readonly { key: string | number, label: string }[]

export interface CerealGroup<Config> {
  is: (key: string) => key is keyof Config & string
  use: <K extends keyof Config>(key: K) => Config[K]
  config: () => Readonly<Config>
  keys: () => readonly (keyof Config)[]
}

export function createGroup<Config extends object>(name: string, config: Config): CerealGroup<Config> {
  const keys = freeze(Object.keys(freeze(config)))
  const is = (key: unknown): key is keyof Config & string => typeof key === 'string' && Object.hasOwn(config, key)
  return {
    is,
    use: key => is(key) ? config[key] : fail('UNKNOWN_LITERAL', notAmong(key, `a key of cereal.${name}`, keys)),
    config: () => config,
    keys: () => keys as (keyof Config)[],
  }
}
