import { attempt } from '../host/attempt'
import { type Issue, issueAt, messageOf, quoteKey } from '../model/issue'
import type { Entry } from '../model/literal'
import { lazy } from '../runtime/lazy'
import { findPathTo, isSame, writableCopy } from '../model/unchecked'
import { splitLongForm, type Written } from '../runtime/core/check/settings'
import { createLocate } from './places/locate'
import type { Outline } from './places/outline'

export interface Source {
  name: string
  entries: Record<string, unknown>
  isFromModule?: boolean
  extendIn?: string
  /** Where the entry with this key is written. */
  outlineOf?: (key: string) => Outline | undefined
  /** A source that this one may have imported: the `ltrl.config` beside a `nuxt.config`. */
  mayRepeat?: Source
}

type GetOutline = () => Outline | undefined
type Evaluated = Written & Pick<Entry, 'locate' | 'findPathInBase'>

/** `base` is the entry that a function or the hook built on. It keeps its settings, and a long form adds to them. */
function toWritten(value: unknown, base?: Entry, getOutline: GetOutline = () => undefined): Evaluated {
  const { data, settings } = splitLongForm(value)
  const locate = createLocate(getOutline, value, base)
  return { data, settings: base?.settings ? { ...base.settings, ...settings } : settings, locate }
}

function evaluate(given: unknown, lower?: Entry, getOutline?: GetOutline): Evaluated {
  if (typeof given !== 'function') return toWritten(given, undefined, getOutline)
  const written = toWritten(given(writableCopy(lower?.data)), lower, getOutline)
  return { ...written, findPathInBase: lazy(() => findPathTo(written.data, lower?.data)) }
}

/**
 * Whether `given` is the value that `from` has already given this entry. An imported config is a second copy of its
 * file, so `===` can't tell. Two functions count as the same if they give the same result from the same base.
 */
function isRepeat(given: unknown, entry: Entry, from?: Source): boolean {
  if (entry.source !== from?.name) return false
  if (typeof given === 'function' && typeof from.entries[entry.key] !== 'function') return false
  const repeated = attempt(() => evaluate(given, entry.replaced.at(-1)))
  return repeated !== undefined && isSame(repeated.data, entry.data) && isSame(repeated.settings, entry.settings)
}

const withReplaced = (entry?: Entry): Entry[] => entry ? [...entry.replaced, entry] : []

/** Merges sources, lowest first. A higher entry replaces a lower one whole, or builds on it as a function. */
export function mergeSources(sources: Source[], errors: Issue[], pathPrefix = ''): Entry[] {
  const merged = new Map<string, Entry>()
  const failed = new Set<string>()

  function add(source: Source, key: string, given: unknown): void {
    const lower = merged.get(key)
    const isFunction = typeof given === 'function'
    if (lower && isRepeat(given, lower, source.mayRepeat)) return
    // One error is enough for a chain of functions.
    if (isFunction && failed.has(key)) return

    const getOutline = lazy(() => source.outlineOf?.(key))
    function reject(problem: string): void {
      failed.add(key)
      const at = { source: source.name, locate: createLocate(getOutline, undefined) }
      errors.push(issueAt(at, `${quoteKey(key, pathPrefix)} is a function, but ${problem}`))
    }
    if (isFunction && !lower) {
      return reject('no lower source gives it a value to build on. Write the value itself, or check the name.')
    }
    try {
      const { name, isFromModule, extendIn } = source
      const origin = { key, source: name, isFromModule, extendIn, replaced: withReplaced(lower) }
      merged.set(key, { ...origin, ...evaluate(given, lower, getOutline) })
      failed.delete(key)
    }
    catch (error) {
      reject(`it threw (${messageOf(error)}). Make it work on the value from ${lower?.source}.`)
    }
  }

  for (const source of sources) {
    for (const [key, given] of Object.entries(source.entries)) add(source, key, given)
  }
  return [...merged.values()]
}

export type Extend = (config: Record<string, unknown>) => unknown

/** Hands writable copies of the data to `extend`, and credits `source` with what it adds or changes. */
export async function extendEntries(entries: Entry[], source: string, extend?: Extend): Promise<Entry[]> {
  const before = new Map(entries.map(entry => [entry.key, entry]))
  // Copying a huge file takes seconds, so it is done only for a hook.
  const config = Object.fromEntries(entries.map(({ key, data }) => [key, extend ? writableCopy(data) : data]))
  await extend?.(config)
  return Object.entries(config).map(([key, value]) => {
    const entry = before.get(key)
    if (entry && isSame(entry.data, value)) return entry
    return { key, source, isFromModule: true, replaced: withReplaced(entry), ...toWritten(value, entry) }
  })
}
