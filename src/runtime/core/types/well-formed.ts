// The rules of check/, as far as types can tell. Each gives `unknown` for data that passes.
import type { Fields, Scalar } from '../data'
import type { AnyField, CodeOf, FieldValue, Text } from './data'
import type { HasExactCodes } from './guard'
import type { CodeFieldOf, DataOf, IsLongForm, LtrlLongForm, OptionsOf } from './input'

export declare const invalid: unique symbol
/** Nothing is assignable to this, and the compiler's message shows the reason. An editor offers no symbol as a key. */
export interface Invalid<Reason> { readonly [invalid]: Reason }

export type IsNever<T> = [T] extends [never] ? true : false
export type Require<Holds, Reason> = Holds extends true ? unknown : Invalid<Reason>
export type Setting<T, Name, Default = never> = Name extends keyof T ? T[Name] : Default

export type JsonOnly<T>
  = T extends Scalar | null | Fields ? T
    : T extends (...args: never) => unknown ? never
      : T extends object ? { [K in keyof T]: JsonOnly<T[K]> } : never
export type CheckJson<T> = [T] extends [JsonOnly<T>] ? unknown : Invalid<'a literal holds only JSON'>

/** The names in a setting. One typed as plain `string` is left to the check at run time. */
export type Names<Value> = Value extends readonly (infer Name)[] ? Names<Name>
  : string extends Value ? never : Extract<Value, string>

export type OptionalFields<Option, Settings, Given = Setting<Settings, 'optional', []>>
  = 'disabled' | 'deprecated' | (Given extends readonly (infer Field)[] ? Field : AnyField<Option>)

export type CheckOneType<Code> = [Code] extends [string] | [number] ? unknown : Invalid<'codes are all of one type'>

export type CheckCodes<Option, Field, Code = CodeOf<Option, Field>>
  = string extends Field ? unknown
    : IsNever<Field & keyof Option> extends true
      ? Invalid<'an option has a key, an id or a value, or the field that `code` names'>
      : [Code] extends [boolean] ? unknown : CheckOneType<Code>

export type CheckLabels<Option, Field> = string extends Field ? unknown
  : [FieldValue<Option, Field>] extends [string | undefined] ? unknown : Invalid<'a label is a string'>

export type Items<Value> = Value extends readonly (infer Item)[] ? Item : never
export type Renamed<Settings, End> = FieldValue<Items<Setting<Settings, 'renamed'>>, End>
export type Retired<Settings> = Renamed<Settings, 'from'> | Items<Setting<Settings, 'removed'>>
/** The codes that are known exactly. One typed as plain `string` or `number` may be anything. */
export type Exact<Code>
  = Code extends unknown ? string extends Code ? never : number extends Code ? never : Code : never

export type CheckFlags<Code, Settings, Flags = Setting<Settings, 'flags', 'position'>>
  = Flags extends 'value' ? Require<[Code] extends [number] ? true : false, 'flags by value are numbers'>
    : Flags extends readonly (infer Placed)[]
      ? Require<IsNever<Exclude<Exact<Code>, Placed | Renamed<Settings, 'to'>>>, 'every code has a bit in `flags`'>
      : unknown

export type CheckStorage<Code, Settings, Named = Renamed<Settings, 'to'> | Items<Setting<Settings, 'flags'>>>
  = & CheckFlags<Code, Settings>
    & Require<IsNever<Extract<Exact<Retired<Settings>>, Exact<Code>>>, 'a renamed or removed code is not in the list'>
    & Require<IsNever<Exclude<Exact<Named>, Code | Retired<Settings> | null>>, 'a setting names an unknown code'>

export type Members<T> = T extends readonly unknown[] ? T[number] : T[keyof T]

export type CheckOwner<Code, Settings, Of = Setting<Settings, 'of'>> = IsNever<Of> extends true ? unknown
  : [Of] extends [undefined] ? Invalid<'`of` is undefined'> : CheckSameCodes<Code, Of>
/** As text, since a member of a TypeScript enum is not its value. An array typed `Role[]` may hold just some roles. */
export type CheckSameCodes<Code, Of>
  = & Unmatched<'`of` lacks', Text<Exact<Code>>, Text<Members<Of>>>
    & (HasExactCodes<Of> extends true ? Unmatched<'the list lacks', Text<Members<Of>>, Text<Code>> : unknown)
export type Unmatched<Problem, Codes, Others>
  = Require<IsNever<Exclude<Codes, Others>>, [Problem, Exclude<Codes, Others>]>

export type CheckOptions<Option, Settings>
  = & CheckCodes<Option, CodeFieldOf<Option, Settings>>
    & CheckStorage<CodeOf<Option, CodeFieldOf<Option, Settings>>, Settings>
    & CheckOwner<CodeOf<Option, CodeFieldOf<Option, Settings>>, Settings>
    & CheckLabels<Option, Setting<Settings, 'label', 'label'>>
    & Require<
      IsNever<Exclude<AnyField<Option>, keyof Option | OptionalFields<Option, Settings>>>,
      'every option has the same fields, apart from those that `optional` names'
    >
    & Require<
      IsNever<Exclude<Names<Setting<Settings, 'code' | 'label' | 'optional'>>, AnyField<Option>>>,
      'a setting names a field that no option has'
    >

export type CheckScalars<Member, Settings>
  = & CheckOneType<Member>
    & CheckStorage<Member, Settings>
    & CheckOwner<Member, Settings>
    & Require<
      IsNever<Exclude<Setting<Settings, 'code' | 'label' | 'optional'>, false>>,
      'only a list of options has fields'
    >

export type CheckList<T, Settings, Member = Members<T>>
  = T extends readonly [] ? Invalid<'a list has at least one member'>
    : IsNever<keyof T> extends true ? Invalid<'a list has at least one member'>
      : [Member] extends [Scalar] ? CheckScalars<Member, Settings>
          : IsNever<Extract<Member, Scalar | null | readonly unknown[]>> extends true
            ? CheckJson<Member> & CheckOptions<OptionsOf<T>[number & keyof OptionsOf<T>], Settings>
            : Invalid<'an option is an object'>

export type CheckMessages<Key> = [Key] extends [`${string}{code}${string}`] ? unknown
  : Invalid<'`messages` has `{code}` in it'>

export type CheckLongForm<T, Given = Exclude<keyof T, '$data'>, Unknown = Exclude<Given, keyof LtrlLongForm>>
  = IsNever<Unknown> extends false ? Invalid<['not a setting', Unknown]>
    : T extends LtrlLongForm
      ? T extends { readonly kind: unknown } | { readonly $data: Scalar }
        ? CheckJson<DataOf<T>> & Require<IsNever<Exclude<Given, 'kind'>>, 'a constant has no other setting'>
        : CheckList<DataOf<T>, T> & CheckMessages<Names<Setting<T, 'messages'>>>
      : Invalid<'a setting has the wrong type'>

export type WellFormed<T>
  = T extends Scalar ? unknown
    : IsLongForm<T> extends true ? CheckLongForm<T> : CheckList<T, unknown>
