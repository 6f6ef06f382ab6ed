import type { Scalar } from '../data'
import type { Meta } from '../meta'
import type { LtrlSettings } from '../types/input'

/** Follows a code through its renames, to the last. A cycle ends where it runs out of steps. */
export function followRenames(renamed: LtrlSettings['renamed'] = []): <T>(code: T) => T | Scalar {
  const next = new Map<unknown, Scalar>(renamed.map(({ from, to }) => [from, to]))
  return (code) => {
    let last: typeof code | Scalar = code
    for (let step = 0; step < next.size && next.has(last); step++) last = next.get(last)!
    return last
  }
}

/** Spells out the bits and the renames, so that `pick` and `omit` can keep them. `codes` has the repeats. */
export function resolveStorage({ flags, renamed }: LtrlSettings, codes: Scalar[]): Pick<Meta, 'flags' | 'renamed'> {
  const follow = followRenames(renamed)
  return {
    flags: flags === 'position' ? codes : typeof flags === 'object' ? flags.map(follow) : flags,
    renamed: renamed?.map(({ from }) => [from, follow(from)]),
  }
}
