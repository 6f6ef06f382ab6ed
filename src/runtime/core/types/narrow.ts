// The types of the data that `pick` and `omit` leave. An argument whose type is a union may be any one of its codes. So
// these types take two sets of codes: `Sure` has those that stay for certain, and `May` has all that could stay. The
// result is exact when the two sets are the same.
import type { Flat, Matching } from './data'

export type Single<T, All = T> = string extends T ? never
  // Numbers are compared as text, since any number fits a member of a numeric enum.
  : `${number}` extends `${T & number}` ? never
    : T extends unknown ? [All] extends [T] ? T : never : never

/** The codes that the arguments name for certain. If the arguments may be one of several arrays, there are none. */
export type Named<Args extends readonly unknown[]> = number extends Args['length'] ? never
  : [Single<Args>] extends [never] ? never : { [I in keyof Args]: Single<Args[I]> }[number]

export type Filter<Items, Match, Kept extends unknown[] = []> = Items extends readonly [infer Head, ...infer Rest]
  ? Filter<Rest, Match, Head extends Match ? [...Kept, Head] : Kept>
  : Readonly<Kept>

/** Past 100 members, filtering a tuple type costs the compiler more than the order is worth. */
export type IsShort<Items extends readonly unknown[]> = number extends Items['length'] ? false
  : '100' extends keyof Items ? false : true

export type NarrowList<Items extends readonly unknown[], Sure, May> = [May, IsShort<Items>] extends [Sure, true]
  ? Filter<Items, May>
  : readonly Matching<Items[number], May>[]

/** An earlier narrowing may have made a key optional, and in loosely typed data any key may hold a code. */
export type Stays<Value, Sure, May> = [NonNullable<Value>] extends [Sure] ? 'surely'
  : [Value & May] extends [never] ? 'no' : 'maybe'

export type NarrowEnumData<Data, Sure, May> = Flat<
  & { readonly [K in keyof Data as Stays<Data[K], Sure, May> extends 'surely' ? K : never]: Data[K] }
  & { readonly [K in keyof Data as Stays<Data[K], Sure, May> extends 'maybe' ? K : never]?: Data[K] }
>
