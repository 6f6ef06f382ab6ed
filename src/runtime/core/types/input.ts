import type { Fields, Scalar } from '../data'
import type { AnyField, Flat, Frozen, IdField } from './data'
import type { LtrlCongruentLiteral, LtrlConstantLiteral, LtrlEnumLiteral, LtrlTupleLiteral } from './literal'

type ListOf<Member> = readonly Member[] | { readonly [key: string]: Member }

/** The outline of a literal. `WellFormed` adds the rules that need the exact type. */
export type LtrlInput = Scalar | ListOf<string> | ListOf<number> | ListOf<object>

/** Nothing is assignable to this, and the compiler's message shows the reason. */
interface Fault<Reason> { readonly 'nuxt-ltrl': Reason }

type JsonOnly<T> = T extends Scalar | null | Fields ? T : T extends (...args: never) => unknown ? never : T extends object ? { [K in keyof T]: JsonOnly<T[K]> } : never

type CheckFields<Option>
  = [Option] extends [JsonOnly<Option>]
    ? [Exclude<AnyField<Option>, keyof Option | 'disabled' | 'deprecated'>] extends [never]
        ? Option['label' & keyof Option] extends string ? unknown : Fault<'a label is a string'>
        : Fault<'every option has the same fields'>
    : Fault<'an option holds only JSON'>

type CheckIdentifier<Option, Code = Option[IdField<Option> & keyof Option]>
  = [IdField<Option> & keyof Option] extends [never] ? Fault<'an option has a key, an id or a value'>
    : [Code] extends [string] | [number] ? CheckFields<Option> : Fault<'identifiers are all strings or all numbers'>

type CheckOption<Option, Rest> = [Extract<Option, readonly unknown[]>] extends [never] ? Rest : Fault<'an option is an object'>

export type WellFormed<T>
  = T extends Scalar ? unknown
    : T extends readonly [] ? Fault<'a list has at least one member'>
      : T extends readonly (infer Member)[] ? [Member] extends [Scalar] ? unknown : CheckOption<Member, CheckIdentifier<Member>>
        : [keyof T] extends [never] ? Fault<'a list has at least one member'>
            : T[keyof T] extends Scalar ? unknown
              : CheckOption<T[keyof T], CheckFields<T[keyof T]>>

type KeyedOption<T> = { [K in keyof T]: Flat<{ readonly key: `${K & (string | number)}` } & Frozen<T[K]>> }[keyof T]

/** The literal object that `ltrl` makes of `T`. */
export type LtrlOf<T>
  = [T] extends [Scalar] ? LtrlConstantLiteral<T>
    : T extends readonly Scalar[] ? LtrlTupleLiteral<Readonly<T>>
      : T extends readonly unknown[] ? LtrlCongruentLiteral<{ readonly [I in keyof T]: Frozen<T[I]> }>
        : T[keyof T] extends Scalar ? LtrlEnumLiteral<Frozen<T>> : LtrlCongruentLiteral<readonly KeyedOption<T>[]>
