import type { Literal } from '../model/literal'

type Listener = (literals: Literal[]) => unknown

/** The literals that the app has now. They change only in dev, by a hot update. */
export interface Current {
  literals: Literal[]
  /** Run first: what the open page is waiting for. */
  urgentListeners: Listener[]
  /** Run after that: types, the server and other slow work. */
  listeners: Listener[]
}

export function createCurrent(literals: Literal[]): Current {
  return { literals, urgentListeners: [], listeners: [] }
}

/** Returns a getter that works the value out once for each set of literals, however often Nuxt asks. */
export function derive<T>(current: Current, compute: (literals: Literal[]) => T): () => T {
  let last: { literals: Literal[], value: T } | undefined
  return () => {
    const { literals } = current
    if (last?.literals !== literals) last = { literals, value: compute(literals) }
    return last.value
  }
}
