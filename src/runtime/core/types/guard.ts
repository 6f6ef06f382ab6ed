// When a type guard is false, TypeScript removes the guarded type from the input's type. That is right only if the list
// has every code of its type. The types here turn that off for a list that may have fewer.
import type { Scalar } from '../data'
import type { CodeOf, Refusal } from './data'
import type { Single } from './narrow'

/**
 * Added to the type that a guard narrows to. The input doesn't have this type, so a false result removes nothing from
 * it. `Input` keeps that so for an input that has passed another guard.
 */
export interface Passed<Input> { readonly '~passed'?: Input }

/** `true` if a false result of a plain guard would remove nothing from the input's type, and otherwise `never`. */
export type Disjoint<Input, Member> = unknown extends Input ? true
  : [Extract<Input, Member>] extends [never] ? true : never

/**
 * What a true result leaves of the input. `Extract` finds the members of a TypeScript enum, which `&` would lose.
 * This takes the compiler a walk over every code, so the test of `Mark` puts it off until a call.
 */
export type Hit<Input, Member, Mark> = Mark extends unknown ? (Extract<Input, Member> | (Input & Member)) & Mark : never

/** It takes every input that is not known to be disjoint, which includes one whose type is a type parameter. */
export interface OneSidedGuard<Member> {
  (input: Member): boolean
  <Input, Mark = Passed<Input>>(input: Refusal<Disjoint<Input, Member>, Input, never>):
    input is Hit<Input, Member, Mark>
}

/** The overloads that come before a plain guard, in a list whose codes are not known exactly. */
export type UnlessExact<Member, IsExact> = IsExact extends true ? unknown : OneSidedGuard<Member>
export type Guard<Member, IsExact> = UnlessExact<Member, IsExact> & ((input: unknown) => input is Member)

/** A code is never an option, so `eval` of one would always be false. `unknown` and `any` may be either. */
export type CodeMistake<Input> = unknown extends Input ? never
  : [Input] extends [Scalar | null | undefined] ? '`eval` takes a whole option. To test a code, use `has`.' : never

/** `object` stands beside `Input` because what a guard narrows to must fit its parameter. */
export type OptionGuard<Option, IsExact> = UnlessExact<Option, IsExact>
  & (<Input>(input: Refusal<CodeMistake<Input>, Input | object>) => input is Extract<Option, object>)

export type Covers<Sure, May> = [May] extends [Sure] ? true : false
export type IsSingle<T> = Covers<Single<T>, T>

/** An option in an object may take its code from its property name, and that name is always known exactly. */
export type IsOneCode<Member, Field> = [Member] extends [object] ? IsSingle<CodeOf<Member, Field>> : IsSingle<Member>
export type EachIsOneCode<Data, Field> = { [K in keyof Data]: IsOneCode<Data[K], Field> }

/** Whether the data's type names each member and its code, as `string[]` and `('a' | 'b')[]` don't. */
export type HasExactCodes<Data, Field = never> = Data extends readonly unknown[]
  ? number extends Data['length'] ? false : Covers<true, EachIsOneCode<Data, Field>[number & keyof Data]>
  : string extends keyof Data ? false : Covers<true, EachIsOneCode<Data, Field>[keyof Data]>
