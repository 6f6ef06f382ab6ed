// The composables' signatures. Generated code supplies the tables, each from key to a ready-made type, so
// that a generic key `K` gives exactly `LtrlCodeOf<K>` and the compiler never walks a long list.
import type { IsSingle } from '../core/types/guard'
import type {
  LtrlCongruentLiteral, LtrlConstantLiteral, LtrlEnumLiteral, LtrlTupleLiteral,
} from '../core/types/literal'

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

export type LabelMethod = 'label' | 'get' | 'options'
export interface AnyList extends Record<LabelMethod, unknown> { readonly kind: 'tuple' | 'enum' | 'congruent' }

/** One signature, since with overloads `keys.map(useLtrlLabels)` would lose its type. A key leaves `List` as it is. */
export type UseLabels<Literals extends Record<Key, AnyList>, Key extends keyof Literals>
  = <K extends Key, List extends AnyList = AnyList>(list: K | List)
  => AnyList extends List ? Pick<Literals[K], LabelMethod> : Pick<List, LabelMethod>
