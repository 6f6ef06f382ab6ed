// What every list has in common, so that a component or a function can take any of them.
import type { Scalar } from '../data'
import type { Flat, NoFields, NonEmpty } from './data'
import type { Guard } from './guard'

/** What a list shows for one code. */
export type LtrlRow<Code = Scalar, Fields = NoFields>
  = { readonly value: Code, readonly label: string } & Readonly<Fields>

/** A row from `options`, which is a copy that the caller may change. */
export type WritableRow<Code, Fields> = { value: Code, label: string } & Fields

export interface RowSettings<Row, Keep = unknown> {
  /** Gives each row another label. */
  label?: (row: Row) => string
  /** Chooses the rows to give. */
  filter?: (row: Row) => unknown
  /** Includes the deprecated options. */
  deprecated?: boolean
  /** The code that is saved, or an array of them. Their options stay, even if they are deprecated. */
  keep?: Keep
}

/** One saved value or several, written so that the compiler infers `Kept` from both forms. */
export type OneOrMany<Kept> = Kept | readonly Kept[] | null | undefined

/** A row of any list's `options`. If the list has a fallback, its `value` may be one that `keep` gave. */
export type KeptRow<Code, Fields, Kept> = WritableRow<NoInfer<Code> | (NoInfer<Kept> & Scalar), NoInfer<Fields>>

/**
 * A function whose parameter TypeScript compares loosely, as it does a method's. That is what lets a list of
 * `'a' | 'b'` be an `LtrlList<string>`. It stays a property, so linters know that it works detached.
 */
export type TakesCode<Code, Result> = { method(code: Code): Result }['method']

/**
 * Any tuple, enum or congruent whose codes are `Code`, and whose rows have `Fields`.
 * `NoInfer` keeps a fallback row's `value` from widening `Code`. `Fields` is inferred as a whole row, so it must be
 * inferred from `get` too, whose `value` is the widest.
 */
export interface LtrlList<Code = Scalar, Fields = NoFields> {
  readonly kind: 'tuple' | 'enum' | 'congruent'
  /** The distinct codes, in order. */
  readonly codes: NonEmpty<Code>
  /** How many distinct codes there are. */
  readonly size: number
  /** Whether the input is a code. */
  readonly has: Guard<NoInfer<Code>, false>
  /** The code that the input is, spells or was renamed from. Throws otherwise. */
  readonly parse: (input: unknown) => Code
  /** As `parse`, but gives `undefined` instead of throwing. */
  readonly tryParse: (input: unknown) => Code | undefined
  /** Orders codes as the list does, for `sort`. */
  readonly compare: (a: unknown, b: unknown) => number
  /** The row for a value that is typed as a code. If that value is unknown, it gives the fallback row or throws. */
  readonly row: TakesCode<NoInfer<Code>, LtrlRow<NoInfer<Code>, Fields>>
  /** The label of a code. */
  readonly label: TakesCode<NoInfer<Code>, string>
  /** The row for any value. If that value is unknown, it gives the fallback row or `undefined`. */
  readonly get: <const Input>(input: Input) => LtrlRow<NoInfer<Code> | Input, Fields> | undefined
  /** Fresh rows for a select. */
  readonly options: <const Kept = never>(settings?: RowSettings<KeptRow<Code, Fields, Kept>, OneOrMany<Kept>>)
  => KeptRow<Code, Fields, Kept>[]
}

export interface HasCodes { readonly codes: readonly unknown[] }

/** The codes of a list, as in `LtrlListCode<typeof statuses>`. */
export type LtrlListCode<List extends HasCodes> = List['codes'][number]

/** What a list's rows have beside `value` and `label`. */
export type FieldsOf<List> = List extends { readonly row: (code: never) => infer Row }
  ? Omit<Row, 'value' | 'label'>
  : never

/** The row of a list, as in `LtrlListRow<typeof statuses>`. */
export type LtrlListRow<List extends HasCodes> = Flat<LtrlRow<LtrlListCode<List>, FieldsOf<List>>>
