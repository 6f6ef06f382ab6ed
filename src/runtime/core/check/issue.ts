// What a check finds, as data. problems.ts puts it in words, and the build adds the hint and the line.
import type { Fields } from '../data'

/** The settings of a long form, not yet checked. */
export type Settings = Record<string, unknown>

/** An array's index, or an object's property. */
export type Key = string | number
export type Path = readonly Key[]
export type Located<Value = unknown> = [key: Key, value: Value]

export type JsonFacts
  = | { kind: 'null' | 'symbol-key' | 'cycle' | 'too-deep' | 'too-large' }
    | { kind: 'not-json', value: unknown }

export type MemberFacts
  = | { kind: 'member-count', count: number }
    | { kind: 'not-a-member' | 'own-key', value: unknown }
    | { kind: 'member-type', value: unknown, expected: string }

export type SettingFacts
  = | { kind: 'no-setting' | 'unknown-setting' | 'unfit-setting' | 'setting-on-constant' }
    | { kind: 'unknown-field', value: unknown, fields: string[] }

export type OptionFacts
  = | { kind: 'no-code' }
    | { kind: 'missing-field', other: Path }
    | { kind: 'not-a-code' | 'label-type', value: unknown }
    | { kind: 'code-type', value: unknown, expected: string }
    | { kind: 'repeated-code', value: unknown, other: Path }

export type DataIssue = (JsonFacts | MemberFacts | SettingFacts | OptionFacts) & {
  /** From the data, or from the settings. */
  path: Path
  isInSettings?: boolean
  /** The options, once the list is known to hold them. */
  options?: Located<Fields>[]
}

export type Report = (issue: DataIssue) => void
