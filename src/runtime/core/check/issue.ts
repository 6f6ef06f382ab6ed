// What a check finds, as data. problems.ts puts it in words, and the build adds the hint and the line.
import type { Fields } from '../data'

/** The settings of a long form, not yet checked. */
export type Settings = Record<string, unknown>

/** An array's index, or an object's property. */
export type Key = string | number
export type Path = readonly Key[]
export type Located<Value = unknown> = [key: Key, value: Value]

/** What is wrong, with the facts that its message needs. `other` is a second place in the same list. */
export type Facts
  = | { kind: 'null' | 'symbol-key' | 'cycle' | 'too-deep' | 'too-large' | 'no-code' | 'unsafe-code' }
    | { kind: 'unknown-setting' | 'unfit-setting' }
    | { kind: 'not-json' | 'not-a-member' | 'own-key' | 'not-a-code' | 'label-type', value: unknown }
    | { kind: 'member-type' | 'code-type', value: unknown, expected?: string }
    | { kind: 'member-count', count: number }
    | { kind: 'missing-field', other: Path }
    | { kind: 'repeated-code', value: unknown, other: Path }

export type DataIssue = Facts & {
  /** The path starts at the data, or at the settings if `isInSettings` is true. */
  path: Path
  /** The value at that path, for the kinds of issue whose message shows it. */
  value?: unknown
  isInSettings?: boolean
  /** The options, once the list is known to hold them. */
  options?: Located<Fields>[]
}

export type Report = (issue: DataIssue) => void
