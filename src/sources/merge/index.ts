import { type Fault, messageOf } from '../../model/fault'
import type { Entry } from '../../model/model'
import { pathTo } from '../../runtime/core/text'
import { isSame, thaw } from './unchecked'

export interface Source {
  name: string
  entries: Record<string, unknown>
  /** A source that this one may have imported: the `ltrl.config` beside a `nuxt.config`. */
  mayRepeat?: Source
}

/**
 * Whether `value` is the entry that gave `current` from `base`. An imported config is a second copy of its file,
 * so identity can't tell; two functions count as one when they give the same result from the same base.
 */
function repeats(value: unknown, original: unknown, current: unknown, base: unknown): boolean {
  if (typeof value !== 'function') return isSame(value, current)
  try {
    return typeof original === 'function' && isSame(value(thaw(base)), current)
  }
  catch {
    return false
  }
}

/** Merges sources, lowest first. A higher entry replaces a lower one whole, or builds on it as a function. */
export function mergeSources(sources: Source[], faults: Fault[], pathPrefix = ''): Entry[] {
  const merged = new Map<string, { entry: Entry, from: Source, base: unknown }>()
  const failed = new Set<string>()

  for (const source of sources) {
    for (const [key, given] of Object.entries(source.entries)) {
      const lower = merged.get(key)
      if (lower && lower.from === source.mayRepeat && repeats(given, lower.from.entries[key], lower.entry.value, lower.base)) continue

      let value = given
      if (typeof given === 'function') {
        // One fault is enough for a chain of functions.
        if (failed.has(key)) continue
        const reject = (found: string, mend: string): void => {
          failed.add(key)
          faults.push({ source: source.name, path: pathTo(pathPrefix, key), found, mend })
        }
        if (!lower) {
          reject('a function, but no lower source gives it a value to build on', 'Write the value itself, or check the name')
          continue
        }
        try {
          value = given(thaw(lower.entry.value))
        }
        catch (error) {
          reject(`a function that threw (${messageOf(error)})`, `Make it work on the value from ${lower.entry.source}`)
          continue
        }
      }

      failed.delete(key)
      const replaced = lower ? [...lower.entry.replaced, lower.entry.source] : []
      merged.set(key, { entry: { key, value, source: source.name, replaced }, from: source, base: lower?.entry.value })
    }
  }
  return [...merged.values()].map(({ entry }) => entry)
}

/** Hands writable copies to `extend`, and credits `source` with what it adds or changes. */
export async function extendEntries(entries: Entry[], source: string, extend: (config: Record<string, unknown>) => unknown): Promise<Entry[]> {
  const before = new Map(entries.map(entry => [entry.key, entry]))
  const config = Object.fromEntries(entries.map(({ key, value }) => [key, thaw(value)]))
  await extend(config)
  return Object.entries(config).map(([key, value]) => {
    const entry = before.get(key)
    if (entry && isSame(entry.value, value)) return entry
    return { key, value, source, replaced: entry ? [...entry.replaced, entry.source] : [] }
  })
}
