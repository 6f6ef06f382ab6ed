// Refuses data that is so large that the check itself would run out of memory.
import type { DataIssue } from '../runtime/core/check/issue'
import { MAX_DEPTH } from '../runtime/core/check/json'
import { MAX_MEMBERS } from '../runtime/core/check/members'
import { describeProblem } from '../runtime/core/check/problems'
import { isPlain } from '../runtime/core/data'
import type { Entry } from './literal'

export const MAX_FILE_BYTES = 16 * 1024 * 1024
/** As many as the largest data file can hold. */
const MAX_CHARACTERS = MAX_FILE_BYTES
export const MAX_ISSUES = 2 * MAX_MEMBERS

/** The length of all strings and keys. `known` spares a second walk of a shared object, and ends a cycle. */
function countCharacters(value: unknown, known: Map<unknown, number>, depth = 0): number {
  if (typeof value === 'string') return value.length
  if (depth > MAX_DEPTH || !(Array.isArray(value) || isPlain(value))) return 0
  if (known.has(value)) return known.get(value)!

  known.set(value, 0)
  const parts = Array.isArray(value) ? Object.values(value) : Object.entries(value as object).flat()
  const total = parts.reduce<number>((sum, part) => sum + countCharacters(part, known, depth + 1), 0)
  known.set(value, total)
  return total
}

/** The limit that the entry is over and what to do, as the words that follow its name. */
export function describeExcess({ data, settings }: Entry): string | undefined {
  if (countCharacters([data, settings], new Map()) <= MAX_CHARACTERS) return
  return `holds more than ${MAX_CHARACTERS} characters of text. Split it, or serve the text as a file.`
}

/** For an entry with more issues than are kept, such as `new Array(1e7)`. */
export function describeTooManyIssues({ data, settings = {} }: Entry, root: string): string {
  if (!Array.isArray(data) || data.length <= MAX_MEMBERS || 'kind' in settings) {
    return `has more than ${MAX_ISSUES} mistakes, so the check stopped. Start with the one below.`
  }
  const issue: DataIssue = { kind: 'member-count', count: data.length, path: [] }
  return `${describeProblem(issue, root)}. Split it.`
}
