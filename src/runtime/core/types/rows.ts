// The rows of a list after `withFields` and `withFallback`. Its type carries two arguments for them:
// - `Added` has the given fields of each code, under the code as text.
// - `Fallback` has the fields of the fallback row.
// Each is `unknown` until it is given, and the rows then have the types of the list's own.
import type { Scalar } from '../data'
import type { RowSettings } from '../literal/rows'
import type { AnyField, Flat, Refusal, Text, WidenedSingle } from './data'
import type { NameOf } from './match'

export interface RowFields {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- with `unknown`, no interface would fit
  readonly [field: string]: any
  readonly label?: string
  /** A row's `value` is always its code. */
  readonly value?: never
}

export type NoFields = Record<never, never>

/** Whether these are all strings or all numbers, and not some that can be named. */
export type IsOpen<Name extends PropertyKey> = NoFields extends Record<Name, true> ? true : false

/** The fields that every one of these objects is sure to have. */
export type SureField<T, Field = keyof T> = Field extends PropertyKey
  ? [T] extends [Record<Field, unknown>] ? Field : never
  : never
export type ValueIfAny<T, Field> = T extends unknown ? Field extends keyof T ? T[Field] : never : never
export type OnEveryRow = 'value' | 'label'
/** In a generic component the compiler asks for `value` here too, though `Spread` leaves it out. */
export type ValueOver<Base, Top, Field extends PropertyKey> = Field extends OnEveryRow ? unknown
  : ValueIfAny<Top, Field> | ([Top] extends [Record<Field, unknown>] ? never : ValueIfAny<Base, Field>)

/** The type of `{ ...base, ...top }` as one object, where each may be a union, without `value` and `label`. */
export type Spread<Base, Top, Sure extends PropertyKey = SureField<Base> | SureField<Top>> = Flat<
  & { [F in Exclude<Sure, OnEveryRow>]: ValueOver<Base, Top, F> }
  & { [F in Exclude<AnyField<Base | Top>, Sure | OnEveryRow>]?: ValueOver<Base, Top, F> }
>

export type ByText<Given> = { [Name in keyof Given as Text<Name>]: Given[Name] }
/** Where any string may be a code, no entry is sure to be there. */
export type EntryOf<Entries, Name extends string> = IsOpen<Name> extends true
  ? Entries[keyof Entries] | undefined
  : Name extends keyof Entries ? Entries[Name] : undefined
export type OrEmpty<Entry> = Entry extends object ? Entry : NoFields

/** The compiler compares two lists with `any` for `Given`, and without the first case would go on for seconds. */
export type AddFields<Added, Given, Code> = 0 extends 1 & Given ? Record<string, RowFields> : {
  [Name in Text<Code>]: Spread<OrEmpty<EntryOf<Added, Name>>, OrEmpty<EntryOf<ByText<Given>, Name>>>
}

/** `Row` is one of the list's own. */
export type RowWith<Row, Code, Added> = unknown extends Added ? Row
  : Flat<{ value: Code, label: string } & Spread<Row, Added[Extract<Text<Code>, keyof Added>]>>
export type FrozenRowWith<Row, Code, Added> = unknown extends Added ? Row : Flat<Readonly<RowWith<Row, Code, Added>>>

export type RowOrFallback<Row, Value, Fallback> = Flat<
  & { value: Value, label: string }
  & Spread<Row | Fallback, NoFields>
>
/** The fallback's `value` for an input. It is widened, since a value that is typed as a code may be none. */
export type Stranger<Input> = 0 extends 1 & Input ? unknown : Input extends Scalar ? WidenedSingle<Input> : Input

/** What `options` gives. Only a `keep` that may be a string, a number or a boolean can bring the fallback in. */
export type KeptRow<Row, Code, Fallback, Keep, Kept = unknown extends Keep ? Scalar : Extract<Keep, Scalar>>
  = [Kept] extends [never] ? Row : RowOrFallback<Row, Code | (Stranger<Kept> & Scalar), Fallback>

export type Options<Row> = (settings?: RowSettings<Row>) => Row[]

export type OptionsWith<Row, Code, Fallback> = unknown extends Fallback ? Options<Row>
  : <Keep = undefined>(settings?: RowSettings<NoInfer<KeptRow<Row, Code, Fallback, Keep>>> & { keep?: Keep })
    => NoInfer<KeptRow<Row, Code, Fallback, Keep>>[]

export type GetWith<Row, Code, Fallback> = unknown extends Fallback ? (input: unknown) => Row | undefined
  : <Input>(input: Input) => Flat<Readonly<RowOrFallback<Row, Code | Stranger<Input>, Fallback>>>

export type LabelWith<Code, Fallback> = unknown extends Fallback ? (code: Code) => string : (input: unknown) => string

export type FieldsByCode<Code> = { readonly [Name in NameOf<Code>]?: RowFields }

/** In a list that isn't known exactly an entry may be optional, as those of `toRecord` are. */
export type Mismatch<Given, Code, IsExact, Present = IsExact extends true ? SureField<Given> : keyof Given>
  = IsOpen<Text<Code>> extends true ? never
    : `${Exclude<Text<Code>, Text<Present>>} has no entry` | `${Exclude<Text<keyof Given>, Text<Code>>} is not a code`

export type EveryCode<Given, Code, IsExact> = NoInfer<Refusal<Mismatch<Given, Code, IsExact>>>

export type OnlyKnownFields<Given, Known>
  = NoInfer<Refusal<`no row has ${Text<Exclude<keyof Given, Known>>}: correct it, or call withFields first`>>

/** `Row` is one of the list's own. An optional parameter would take `fields | undefined`, and promise the fields. */
export type FallbackArguments<Given, Row, Code, Added>
  = [] | [fields: OnlyKnownFields<Given, keyof RowWith<Row, Code, Added> | OnEveryRow> & Given & RowFields]
