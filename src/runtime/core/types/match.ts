import type { Matching, Text } from './data'

export type WithCode<Field, Code> = { readonly [F in Field & PropertyKey]: Code }

export type MemberFor<Member, Field, Code> = [Member] extends [object] ? Matching<Member, WithCode<Field, Code>> : Code

/** A code as a property name. */
export type NameOf<Code> = Code extends boolean ? `${Code}` : Code & (string | number)
export type CodeNamed<Name, Code> = Name extends Code ? Name : Name extends 'true' ? true : false

export type AllCases<Code, Member, Field> = {
  readonly [Name in NameOf<Code>]: (member: MemberFor<Member, Field, CodeNamed<Name, Code>>) => unknown
}

export type Cases<Code, Member, Field>
  = Partial<AllCases<Code, Member, Field>> & { readonly _?: (member: Member) => unknown }

/**
 * This is separate from `Cases`, so that the compiler's message names the missing code and not `_`. Until it has typed
 * the cases' parameters, the compiler uses `Allowed` in place of `Given`, so `Allowed` must pass too.
 */
export type EveryCase<Given, Code, Allowed> = '_' extends keyof Given
  ? Allowed extends Given ? unknown : { readonly _: object } | Record<NameOf<Code>, object>
  : Record<NameOf<Code>, object>

/** Refuses a case that is not a code. It excludes the codes by name, so that each case's parameter keeps its type. */
export type NoUnknownCase<Given, Code> = {
  readonly [Name in Exclude<keyof Given, Code | Text<Code> | '_'>
  as Text<Name> extends Text<Code> ? never : Name]: never
}

export type CaseResult<Handler> = Handler extends (member: never) => infer Result ? Result : never
