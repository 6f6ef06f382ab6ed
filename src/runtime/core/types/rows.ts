// The types of a list's rows, and of the members that read them. A list's type has two arguments for this:
// - `Added` has the fields that `withFields` gave each code, under the code as text.
// - `Fallback` has the fields that `withFallback` gave.
// Each is `unknown` until that method is called.
import type { Scalar } from '../data'
import type { AnyField, FieldValue, Flat, NoFields, Text, Writable } from './data'
import type { OneOrMany, RowSettings } from './list'
import type { NameOf } from './match'

export type OnEveryRow = 'value' | 'label'

/** An option's `key` or `id` becomes the row's `value`. A code field with another name, such as `to`, stays too. */
export type NotOnRow<CodeField> = Extract<CodeField, 'key' | 'id'> | OnEveryRow

/**
 * The row of an option. A field that only some options have is optional.
 * `Shared` is a parameter because the compiler walks the whole list each time that it meets `keyof Option`.
 */
export type OptionRow<Option, Code, CodeField, Shared extends keyof Option = keyof Option> = Flat<
  & { readonly value: Code, readonly label: string }
  & { readonly [F in Exclude<Shared, NotOnRow<CodeField>>]: Option[F] }
  & { readonly [F in Exclude<AnyField<Option>, Shared | NotOnRow<CodeField>>]?: FieldValue<Option, F> }
>

/** The deep copy of a row that `options` gives. */
export type CopiedRow<Row> = { -readonly [F in keyof Row]: F extends OnEveryRow ? Row[F] : Writable<Row[F]> } & {}

/** To the compiler `404`, `'404'` and an enum's member are three names, but at run time they may name one field. */
export type FieldName<Key> = Key extends symbol ? Key : Text<Key>

/** Whether the names are all strings or all numbers, as those of an index signature are, and so can't be listed. */
export type IsOpenEnded<Name extends PropertyKey> = NoFields extends Record<Name, true> ? true : false

/** The fields that every object in the union has, and that are not optional. */
export type RequiredField<T, Field = FieldName<AnyField<T>>> = Field extends PropertyKey
  ? IsOpenEnded<Field> extends true ? never : [T] extends [Record<Field, unknown>] ? Field : never
  : never

/** Those of the keys that may name the field. */
export type KeysFor<Key, Field> = Key extends unknown ? [FieldName<Key> & Field] extends [never] ? never : Key : never

/** The field's type in those objects of the union that may have it. */
export type PresentValue<T, Field> = T extends unknown
  ? Field extends keyof T ? T[Field] : T[KeysFor<keyof T, Field>]
  : never

/**
 * A field's type in `{ ...base, ...top }`. The base's value can show only where the top may lack the field.
 * `Merged` leaves `value` and `label` out, but in a generic component the compiler asks for them here all the same.
 */
export type MergedValue<Base, Top, Field extends PropertyKey> = Field extends OnEveryRow ? unknown
  : PresentValue<Top, Field> | (Field extends RequiredField<Top, Field> ? never : PresentValue<Base, Field>)

/** The type of `{ ...base, ...top }` as one object, without `value` and `label`. Each side may be a union. */
export type Merged<Base, Top, Required extends PropertyKey = RequiredField<Base> | RequiredField<Top>> = Flat<
  & { [F in Exclude<Required, OnEveryRow>]: MergedValue<Base, Top, F> }
  & { [F in Exclude<FieldName<AnyField<Base | Top>>, Required | OnEveryRow>]?: MergedValue<Base, Top, F> }
>

/** One of the list's own rows, with the fields that `withFields` added. */
export type RowWith<Row, Code, Added> = unknown extends Added ? Row
  : Flat<{ value: Code, label: string } & Merged<Row, Added[Extract<Text<Code>, keyof Added>]>>
export type FrozenRowWith<Row, Code, Added> = unknown extends Added ? Row : Flat<Readonly<RowWith<Row, Code, Added>>>

/** A row that is either one of the list's or the fallback, so that each field has the type of either. */
export type EitherRow<Row, Value, Fallback> = Flat<{ value: Value, label: string } & Merged<Row | Fallback, NoFields>>
export type FrozenEitherRow<Row, Value, Fallback> = Flat<Readonly<EitherRow<Row, Value, Fallback>>>

/**
 * The `value` of the fallback row that an argument gives: the argument's own type, or `Widest` in place of `any`.
 * `Extract` tells a generic component that the result still fits `Input`.
 */
export type FallbackValue<Input, Widest> = unknown extends Input ? Extract<Widest, Input> : Input & Widest

/** A row of `options`. Only a `keep` that may hold a string, a number or a boolean can bring in the fallback. */
export type OfferedRow<Row, Code, Fallback, Kept> = [Kept & Scalar] extends [never] ? Row
  : EitherRow<Row, Code | FallbackValue<Kept, Scalar>, Fallback>

/**
 * `Input` only records whether the argument may be `null` or `undefined`. It has no constraint, because with one the
 * list would no longer fit a wider `LtrlList`.
 */
export type RowMethod<Row, Code, Fallback> = unknown extends Fallback ? (code: Code) => Row
  : <Input = never>(code: Code | (Input & (null | undefined)))
    => FrozenEitherRow<Row, Code | Extract<null | undefined, Input>, Fallback>

export type GetMethod<Row, Code, Fallback> = unknown extends Fallback ? (input: unknown) => Row | undefined
  : <const Input>(input: Input) => FrozenEitherRow<Row, Code | FallbackValue<Input, unknown>, Fallback>

export type LabelMethod<Code, Fallback> = unknown extends Fallback ? (code: Code) => string : (input: unknown) => string

export type OptionsMethod<Row, Code, Fallback> = unknown extends Fallback ? (settings?: RowSettings<Row>) => Row[]
  : <const Kept = never>(settings?: RowSettings<NoInfer<OfferedRow<Row, Code, Fallback, Kept>>, OneOrMany<Kept>>)
    => NoInfer<OfferedRow<Row, Code, Fallback, Kept>>[]

/** In a list whose codes are not known exactly, any entry may be absent. */
export type RecordOf<Code, Value, IsExact>
  = IsExact extends true ? Record<NameOf<Code>, Value> : Partial<Record<NameOf<Code>, Value>>

/** A call takes the first signature. The second lets any list fit the annotation of an exact one. */
export type ToRecordMethod<Row, Code, IsExact>
  = & (<Value>(make: (row: Row) => Value) => RecordOf<Code, Value, IsExact>)
    & (<Value>(make: (row: Row) => Value) => RecordOf<Code, Value, true>)
