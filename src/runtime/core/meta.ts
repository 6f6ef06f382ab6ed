import type { Json, Scalar } from './data'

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
  /** The codes in the order of their bits, or `'value'`. */
  readonly flags?: readonly (Scalar | null)[] | 'value'
  /** Each old code, and the code that it is now read as. */
  readonly renamed?: readonly (readonly Scalar[])[]
}
