import type { Path } from '../runtime/core/check/issue'

export const isDataFile = (name: string): boolean => /\.(?:jsonc?|ya?ml)$/i.test(name)

/** Where something is written. */
export interface Place {
  file: string
  /** The file as messages show it. */
  name: string
  /** Both count from 1. */
  line: number
  column: number
  /** The text of the comment above it. */
  comment?: string
}

/**
 * The place of what stands at a path in an entry's data or settings, or of the entry for an empty path.
 * Where that is unknown it gives the nearest place that is known, without its comment.
 */
export type Locate = (path: Path, where?: { isInSettings?: boolean, codeField?: string }) => Place | undefined
