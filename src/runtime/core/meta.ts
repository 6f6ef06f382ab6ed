import type { Json } from './data'

export type LtrlKind = 'constant' | 'tuple' | 'enum' | 'congruent'

/** Checked data. A congruent is always an array here, however it was written. */
export type Data = NonNullable<Json>

/** How to read checked data. The check settles it, so the browser works nothing out. */
export interface Meta {
  readonly kind: LtrlKind
  /** The field that holds an option's code. */
  readonly code?: string
  /** The field that holds an option's label, or `false` for the code as written. */
  readonly label?: string | false
}

/** The fields that hold an option's code without a `code` setting, in order of preference. */
export const CODE_FIELDS = ['key', 'id', 'value']
