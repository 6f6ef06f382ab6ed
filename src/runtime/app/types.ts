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

export interface ListLabels<Label, Get, Options> {
  readonly label: Label
  readonly get: Get
  readonly options: Options
}

/**
 * One signature, since with overloads `keys.map(useLtrlLabels)` would lose its type.
 * For a key nothing is inferred for `Get`, which stays `unknown`.
 */
export type UseLabels<Literals extends Record<Key, ListLabels<unknown, unknown, unknown>>, Key extends keyof Literals>
  = <K extends Key, Label = unknown, Get = unknown, Options = unknown>(
    list: K | (ListLabels<Label, Get, Options> & { readonly kind: 'tuple' | 'enum' | 'congruent' }),
  ) => unknown extends Get ? Pick<Literals[K], 'label' | 'get' | 'options'> : ListLabels<Label, Get, Options>
