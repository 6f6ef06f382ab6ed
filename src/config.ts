import { isPlain } from './runtime/core/data'
import type { Refusal } from './runtime/core/types/data'
import type { LtrlInput } from './runtime/core/types/input'
import type { MistakeIn } from './runtime/core/types/mistakes'

/** Builds on the value that a lower source gives this key. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the lower source is not known here
export type LtrlExtender = (base: any) => LtrlInput
export type LtrlUserConfig = Record<string, LtrlInput | LtrlExtender>

type WellFormedConfig<T> = { [K in keyof T]: T[K] extends LtrlExtender ? unknown : Refusal<MistakeIn<T[K]>> }

/** Returns the config frozen, with its literal types kept. A malformed entry is a type error. */
export function defineLtrlConfig<const T extends LtrlUserConfig>(config: T & NoInfer<WellFormedConfig<T>>): T {
  // The data is not checked yet, so it may have a cycle or be very deep. A walk with a set survives both, and leaves it
  // to the build to name them.
  const reached = new Set<unknown>([config])
  for (const value of reached) {
    if (Array.isArray(value) || isPlain(value)) Object.values(Object.freeze(value)).forEach(item => reached.add(item))
  }
  return config
}
