import { attempt } from '../host/attempt'
import { type Issue, issueAt, messageOf, quoteKey } from '../model/issue'
import { type Entry, isStored } from '../model/literal'
import { lazy } from '../runtime/lazy'
import { isSame, writableCopy } from '../model/unchecked'
import { splitLongForm, type Written } from '../runtime/core/check/settings'
import { createLocate } from './places/locate'
import type { Outline } from './places/outline'

export interface Source {
  name: string
  entries: Record<string, unknown>
  isOwnFile?: boolean
  /** Where the entry with this key is written. */
  outlineOf?: (key: string) => Outline | undefined
  /** A source that this one may have imported: the `ltrl.config` beside a `nuxt.config`. */
  mayRepeat?: Source
}

interface Merged {
  entry: Entry
  from: Source
  /** The entry that `entry` replaced or built on. */
  lower?: Entry
}

type GetOutline = () => Outline | undefined
type Evaluated = Written & Pick<Entry, 'locate'>

/** What a function or the hook made of an entry's data. The entry keeps its settings, and a long form adds to them. */
function buildOn(lower: Entry | undefined, result: unknown, getOutline: GetOutline): Evaluated {
  const { data, settings } = splitLongForm(result)
  const locate = createLocate(getOutline, result, lower)
  return { data, settings: lower?.settings ? { ...lower.settings, ...settings } : settings, locate }
}

function evaluate(given: unknown, lower: Entry | undefined, getOutline: GetOutline = () => undefined): Evaluated {
  if (typeof given !== 'function') return { ...splitLongForm(given), locate: createLocate(getOutline, given) }
  return buildOn(lower, given(writableCopy(lower?.data)), getOutline)
}

/**
 * Whether `given` is the entry that was merged last. An imported config is a second copy of its file, so identity
 * can't tell; two functions count as one when they give the same result from the same base.
 */
function isRepeat(given: unknown, { entry, from, lower }: Merged): boolean {
  if (typeof given === 'function' && typeof from.entries[entry.key] !== 'function') return false
  const repeated = attempt(() => evaluate(given, lower))
  return repeated !== undefined && isSame(repeated.data, entry.data) && isSame(repeated.settings, entry.settings)
}

function replace(lower: Entry | undefined, key: string, written: Evaluated, source: string): Entry {
  const replaced = lower ? [...lower.replaced, lower.source] : []
  const wasStored = lower !== undefined && isStored(lower.settings)
  const storedIn = wasStored ? { source: lower.source, settings: lower.settings! } : lower?.storedIn
  return { key, ...written, source, replaced, storedIn }
}

/** Merges sources, lowest first. A higher entry replaces a lower one whole, or builds on it as a function. */
export function mergeSources(sources: Source[], errors: Issue[], pathPrefix = ''): Entry[] {
  const merged = new Map<string, Merged>()
  const failed = new Set<string>()

  function add(source: Source, key: string, given: unknown): void {
    const last = merged.get(key)
    const lower = last?.entry
    const isFunction = typeof given === 'function'
    if (last && last.from === source.mayRepeat && isRepeat(given, last)) return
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
      const entry = replace(lower, key, evaluate(given, lower, getOutline), source.name)
      merged.set(key, { entry: { ...entry, isOwnFile: source.isOwnFile }, from: source, lower })
      failed.delete(key)
    }
    catch (error) {
      reject(`it threw (${messageOf(error)}). Make it work on the value from ${lower?.source}.`)
    }
  }

  for (const source of sources) {
    for (const [key, given] of Object.entries(source.entries)) add(source, key, given)
  }
  return [...merged.values()].map(({ entry }) => entry)
}

type Extend = (config: Record<string, unknown>) => unknown

/** Hands writable copies of the data to `extend`, and credits `source` with what it adds or changes. */
export async function extendEntries(entries: Entry[], source: string, extend: Extend): Promise<Entry[]> {
  const before = new Map(entries.map(entry => [entry.key, entry]))
  const config = Object.fromEntries(entries.map(({ key, data }) => [key, writableCopy(data)]))
  await extend(config)
  return Object.entries(config).map(([key, value]) => {
    const entry = before.get(key)
    if (entry && isSame(entry.data, value)) return entry
    return replace(entry, key, buildOn(entry, value, () => undefined), source)
  })
}
