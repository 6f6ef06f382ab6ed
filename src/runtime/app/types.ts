// The composables' signatures. Generated code supplies the tables, each from key to a ready-made type, so
// that a generic key `K` gives exactly `LtrlCodeOf<K>` and the compiler never walks a long list.
import type { IsSingle, OneSidedGuard } from '../core/types/guard'
import type { FieldsOf, LtrlList, LtrlListCode, LtrlListRow } from '../core/types/list'
import type {
  LtrlCongruentLiteral, LtrlConstantLiteral, LtrlEnumLiteral, LtrlTupleLiteral,
} from '../core/types/literal'
import type { RecordOf } from '../core/types/rows'

export type UseConstant<Data> = <K extends keyof Data>(key: K) => LtrlConstantLiteral<Data[K], IsSingle<K>>

export type UseTuple<Data extends Record<keyof Data, readonly unknown[]>, Codes extends Record<keyof Data, unknown>>
  = <K extends keyof Data>(key: K) => LtrlTupleLiteral<Data[K], Codes[K], IsSingle<K>>

export type UseEnum<Data, Codes extends Record<keyof Data, unknown>, Keys extends Record<keyof Data, unknown>>
  = <K extends keyof Data>(key: K) => LtrlEnumLiteral<Data[K], Codes[K], Keys[K], IsSingle<K>>

export type UseCongruent<
  Data extends Record<keyof Data, readonly unknown[]>,
  Codes extends Record<keyof Data, unknown>,
  Options extends Record<keyof Data, unknown>,
  Fields extends Record<keyof Data, unknown>,
> = <K extends keyof Data>(key: K) => LtrlCongruentLiteral<Data[K], Codes[K], Options[K], Fields[K], IsSingle<K>>

/** Just enough of a list's type to tell a list from a constant, a key, a ref or a getter. */
export type AnyList = Record<keyof LtrlList, unknown> & Pick<LtrlList<unknown>, 'codes'>

/** `LtrlList` has no `toRecord`. Such a list may have fewer codes than its type says, so the entries are optional. */
export type ToRecordOf<List extends AnyList> = List extends { readonly toRecord: infer Own } ? Own
  : <Value>(make: (row: LtrlListRow<List>) => Value) => RecordOf<LtrlListCode<List>, Value, false>

/**
 * The list's own members, so that a fallback's types carry over. `Extract` changes nothing for a known list.
 * Where the list is a type parameter, it tells the compiler that these members give that list's codes and rows.
 */
export type Translated<List extends AnyList>
  = & Extract<Pick<List, keyof LtrlList>, LtrlList<LtrlListCode<List>, FieldsOf<List>>>
    & { readonly toRecord: ToRecordOf<List> }

/** Shows that the argument was not a key. In that case `K` becomes its whole constraint, which includes this type. */
export interface NoKey { readonly '~no key': never }

/** A key that may be one of several gives only one of their lists, so a miss of `has` says nothing of the input. */
export type AnyOfKeys<K, List extends AnyList>
  = IsSingle<K> extends true ? unknown : { readonly has: OneSidedGuard<LtrlListCode<List>> }

/** What `useLtrlLabels` gives for the key `K`, or else for `List`. */
export type LabelsOf<Literals extends Record<Key, AnyList>, Key extends keyof Literals, K, List extends AnyList>
  = NoKey extends K ? Translated<List> : AnyOfKeys<K, Literals[K & Key]> & Translated<Literals[K & Key]>
