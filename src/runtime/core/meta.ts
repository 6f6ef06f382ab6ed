import type { Fields, Json, Scalar } from './data'

export type LtrlKind = 'constant' | 'tuple' | 'enum' | 'congruent'

/** Checked data. A congruent is always an array here, however it was written. */
export type Data = NonNullable<Json>

/** Says how to read checked data. The check works this out once, so that the browser doesn't have to. */
export interface Meta {
  readonly kind: LtrlKind
  /** The field that holds an option's code. */
  readonly code?: string
  /** The field that holds an option's label, or `false` for the code as written. */
  readonly label?: string | false
  /** The key of a label's message, with `{code}` in it. */
  readonly messages?: string
  /** The codes in the order of their bits, or `'value'`. */
  readonly flags?: readonly (Scalar | null)[] | 'value'
  /** Each old code, and the code that it is now read as. */
  readonly renamed?: readonly (readonly [from: Scalar, to: Scalar])[]
}

/** Returns each item, enum value or option, with repeats. For a constant, the one member is the constant. */
export function membersOf(data: Data, { kind }: Meta): Data[] {
  return kind === 'constant' ? [data] : Object.values(data)
}

export function codeOf(member: unknown, { kind, code }: Meta): Scalar {
  return (kind === 'congruent' ? (member as Fields)[code!] : member) as Scalar
}

export function codesOf(data: Data, meta: Meta): Scalar[] {
  return membersOf(data, meta).map(member => codeOf(member, meta))
}
