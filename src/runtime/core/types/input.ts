import type { Scalar } from '../data'
import type { CodeOf, Flat, Frozen, IdField, KeyOf, Readable, WithOptional } from './data'
import type { HasExactCodes, IsSingle } from './guard'
import type { LtrlCongruentLiteral, LtrlConstantLiteral, LtrlEnumLiteral, LtrlTupleLiteral } from './literal'

export interface LtrlSettings {
  /** The field that holds each option's code. By default `key`, else `id`, else `value`. */
  readonly code?: string
  /** The field that holds each option's label, or `false` for the code as written. */
  readonly label?: string | false
  /** The fields that some options may lack, or `true` for any but the code. */
  readonly optional?: readonly string[] | true
  /** Keeps an array or object as one constant. */
  readonly kind?: 'constant'
  /** Which bit each member has in `ltrlFlags`. An array has the codes in the order of their bits. Implies `stored`. */
  readonly flags?: 'position' | 'value' | readonly (Scalar | null)[]
  /** Rows somewhere hold these codes, so the build guards them in ltrl.lock.json. */
  readonly stored?: true
  /** Old codes, which `parse` and `decode` read as the new ones. */
  readonly renamed?: readonly { readonly from: Scalar, readonly to: Scalar }[]
  /** Old codes that no row holds any more. */
  readonly removed?: readonly Scalar[]
  /** The codes that another tool owns, as an array or an enum. The build stops unless the list has exactly those. */
  readonly of?: ListOf<string | Stray> | ListOf<number | Stray> | NumericEnum
  /** The key of a label's message, as in `'tags.{code}.title'`. By default `'ltrl.<key>.{code}'`. */
  readonly messages?: string
}

/** Data, and the settings that say how to read it. */
export interface LtrlLongForm extends LtrlSettings {
  readonly $data: Scalar | object
}

export type ListOf<Member> = readonly Member[] | { readonly [key: string]: Member }
/** What a generator or a namespace adds to an enum, beside its codes. */
export type Stray = null | ((...args: never) => unknown)
export interface NumericEnum { readonly [value: number]: string }

/** The rough shape of a literal. `MistakeIn` adds the rules that need the exact type. */
export type LtrlInput = Scalar | ListOf<string> | ListOf<number> | ListOf<object> | NumericEnum | LtrlLongForm

/** Wider than a literal, so that `MistakeIn` can explain bad data. `LtrlInput` lets an editor offer the settings. */
export type LtrlArgument = LtrlInput | object | bigint | null | undefined

/** Data that is typed `Record<string, …>` may have any key, and is taken for plain data. */
export type IsLongForm<T> = T extends { readonly $data: unknown } ? true : false

export type DataOf<T> = T['$data' & keyof T]

/** A spread of numeric enums has their reverse mapping in its type, as an index from number to name. */
export type WithoutReverseMapping<T> = number extends keyof T
  ? [keyof T] extends [number] ? T : string extends keyof T ? T : T extends readonly unknown[] ? T : Omit<T, number>
  : T

export type KeyedOption<T>
  = { [K in keyof T]: Flat<{ readonly key: `${K & (string | number)}` } & Frozen<T[K]>> }[keyof T]
export type OptionsOf<T> = T extends readonly unknown[]
  ? { readonly [I in keyof T]: Frozen<T[I]> }
  : readonly KeyedOption<T>[]

export type CodeFieldOf<Option, Settings> = Settings extends { readonly code: infer Field } ? Field : IdField<Option>

export type CongruentOf<T, Settings, Data extends readonly unknown[], Field = CodeFieldOf<Data[number], Settings>>
  = LtrlCongruentLiteral<
    Data,
    CodeOf<Data[number], Field>,
    'optional' extends keyof Settings ? WithOptional<Data[number]> : Readable<Data[number]>,
    Field,
    HasExactCodes<T, Field>
  >

export type EnumOf<Data> = LtrlEnumLiteral<Data, Data[keyof Data], KeyOf<Data>, HasExactCodes<Data>>

export type ListLiteralOf<T, Settings>
  = T extends readonly Scalar[] ? LtrlTupleLiteral<Readonly<T>, T[number], HasExactCodes<T>>
    : T extends readonly unknown[] ? CongruentOf<T, Settings, OptionsOf<T>>
      // `Pick` leaves out a numeric enum's reverse mapping.
      : T[keyof T] extends Scalar ? EnumOf<Frozen<Pick<T, keyof T>>> : CongruentOf<T, Settings, OptionsOf<T>>

export type LiteralOf<Data, Settings>
  = [Data] extends [Scalar] ? LtrlConstantLiteral<Data, IsSingle<Data>>
    : 'kind' extends keyof Settings ? LtrlConstantLiteral<Frozen<Data>>
      : ListLiteralOf<WithoutReverseMapping<Data>, Settings>

/** The literal object that `ltrl` makes of `T`. */
export type LtrlOf<T> = IsLongForm<T> extends false ? LiteralOf<T, unknown> : LiteralOf<DataOf<T>, T>
