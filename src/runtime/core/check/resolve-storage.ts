import type { Scalar } from '../data'
import type { Meta } from '../meta'
import type { LtrlSettings } from '../types/input'

/** Follows a code through its renames, to the last. A cycle ends at the first code that comes up twice. */
export function followRenames(renamed: LtrlSettings['renamed'] = []): <T>(code: T) => T | Scalar {
  const next = new Map<unknown, unknown>(renamed.map(({ from, to }) => [from, to]))
  return (code) => {
    const passed = new Set<unknown>()
    let last: unknown = code
    for (; next.has(last) && !passed.has(last); last = next.get(last)) passed.add(last)
    // The codes on the way now lead straight to the end, so that a long chain is walked only once.
    for (const each of passed) next.set(each, last)
    return last as Scalar
  }
}

/** Works out each bit and rename in full, so that `pick` and `omit` can keep them. `codes` includes repeated codes. */
export function resolveStorage({ flags, renamed }: LtrlSettings, codes: Scalar[]): Pick<Meta, 'flags' | 'renamed'> {
  const follow = followRenames(renamed)
  return {
    flags: flags === 'position' ? codes : typeof flags === 'object' ? flags.map(follow) : flags,
    renamed: renamed?.map(({ from }) => [from, follow(from)]),
  }
}
