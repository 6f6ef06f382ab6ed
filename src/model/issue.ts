import type { Path } from '../runtime/core/check/issue'
import { describe, listSome } from '../runtime/core/describe'
import { quotePath } from '../runtime/core/path'
import type { Locate } from './place'

export interface Issue {
  /** A file, relative to the app's root, or the module or hook that gave the entry. */
  source: string
  line?: number
  /** Whole sentences: what is wrong, then what to do. */
  message: string
}

const MAX_THROWN_LENGTH = 300

/** An issue about an entry, at the line of what stands at `path` in it. */
export function issueAt(
  { source, locate }: { source: string, locate?: Locate },
  message: string,
  { path = [], isInSettings }: { path?: Path, isInSettings?: boolean } = {},
): Issue {
  const place = locate?.(path, { isInSettings })
  return { source: place?.name ?? source, line: place?.line, message }
}

/** An entry's key as messages show it. */
export function quoteKey(key: string, parent = ''): string {
  return quotePath(parent, [key])
}

export function listValues(values: unknown[]): string {
  return listSome(values.map(describe))
}

export function formatIssue({ source, line, message }: Issue): string {
  return `${source}${line ? `:${line}` : ''}: ${message}`
}

export function formatErrors(errors: Issue[]): string {
  const count = errors.length === 1 ? '1 error' : `${errors.length} errors`
  return [`${count} in your literals:`, ...errors.map(error => `- ${formatIssue(error)}`)].join('\n')
}

/** What a user's code threw, as one short line. */
export function messageOf(error: unknown): string {
  const message = String((error as Error | undefined)?.message ?? error)
  const oneLine = message.replace(/\nRequire stack:.*/s, '').replace(/\s+/g, ' ').trim()
  return oneLine.slice(0, MAX_THROWN_LENGTH)
}
