// The rules of check/, as far as types can tell. Each gives a sentence about the mistake, or `never` for good data.
import type { Fields, Scalar } from '../data'
import type { AnyField, CodeOf, FieldValue, Text } from './data'
import type { HasExactCodes } from './guard'
import type { CodeFieldOf, DataOf, IsLongForm, LtrlSettings, OptionsOf, Stray, WithoutReverseMapping } from './input'

export type IsNever<T> = [T] extends [never] ? true : false
/** Types can tell nothing about `any`, such as the result of `JSON.parse`, so it is left to the check at run time. */
export type IsAny<T> = 0 extends 1 & T ? true : false
/** One mistake at a time keeps the error short. */
export type FirstOf<Mistakes> = Mistakes extends [infer First, ...infer Rest]
  ? [First] extends [never] ? FirstOf<Rest> : First
  : never

/** Picks one member of a union. Given a union of sentences, the compiler would compare an array item by item. */
export type OneOf<Union> = (Union extends unknown ? (pick: () => Union) => void : never) extends
(pick: infer Overloads) => void ? Overloads extends () => infer Last ? Last : never : never

export type Setting<Settings, Name, Default = never> = Name extends keyof Settings ? Settings[Name] : Default
export type ItemOf<Value> = Value extends readonly (infer Item)[] ? Item : never
export type MemberOf<List> = List extends readonly unknown[] ? List[number]
  : WithoutReverseMapping<List>[keyof WithoutReverseMapping<List>]

/** The names in a setting. One that is typed as plain `string` is left to the check at run time. */
export type NamesIn<Value> = Value extends readonly (infer Name)[] ? NamesIn<Name>
  : string extends Value ? never : Extract<Value, string>

/** The codes that are known exactly. One that is typed as plain `string` or `number` may be anything. */
export type ExactCodes<Code>
  = Code extends unknown ? string extends Code ? never : number extends Code ? never : Code : never

export type JsonOnly<T>
  = T extends Scalar | null | Fields ? T
    : T extends (...args: never) => unknown ? never
      : T extends object ? { [K in keyof T]: JsonOnly<T[K]> } : never
export type IsJson<T> = [T] extends [JsonOnly<T>] ? true : false
export type NonJsonField<T> = T extends unknown
  ? { [F in keyof T]-?: IsJson<Required<T>[F]> extends true ? never : F }[keyof T]
  : never

export type JsonMistake<T> = IsJson<T> extends true ? never
  : T extends readonly unknown[] ? JsonMistake<T[number]>
    : IsNever<NonJsonField<T>> extends true ? 'a literal holds only JSON'
      : `\`${Text<NonJsonField<T>>}\` is not JSON, which is all that a literal holds`

export type MixedCodes<Code> = [Code] extends [string] ? never : [Code] extends [number] ? never
  : [Code] extends [boolean] ? never
      : [Code] extends [Scalar] ? `codes are all of one type, but ${Text<Exclude<Code, string>>} differs from others`
          : 'a code is a string, a number or a boolean'

export type CodeFieldMistake<Option, Field> = string extends Field ? never
  : IsNever<Field & keyof Option> extends true
    ? 'every option needs a `key`, an `id` or a `value`, or the field that `code` names'
    : MixedCodes<CodeOf<Option, Field>>

export type LabelMistake<Option, Field> = string extends Field ? never
  : [FieldValue<Option, Field>] extends [string | undefined] ? never
      : `\`${Text<Field>}\` is the label, and must be a string`

export type RenameEnd<Settings, End> = FieldValue<ItemOf<Setting<Settings, 'renamed'>>, End>
export type OldCodes<Settings> = RenameEnd<Settings, 'from'> | ItemOf<Setting<Settings, 'removed'>>

export type FlagsMistake<Code, Settings, Flags = Setting<Settings, 'flags', 'position'>>
  = Flags extends 'value' ? [Code] extends [number] ? never : 'with `flags` by value, the codes must be numbers'
    : Flags extends readonly (infer Placed)[]
      ? `${Text<Exclude<ExactCodes<Code>, Placed | RenameEnd<Settings, 'to'>>>} has no bit in \`flags\``
      : never

export type StorageMistake<Code, Settings, Named = RenameEnd<Settings, 'to'> | ItemOf<Setting<Settings, 'flags'>>>
  = FirstOf<[
    `\`renamed\` or \`flags\` names ${Text<Exclude<ExactCodes<Named>, Code | OldCodes<Settings>>>}, which is no code`,
    FlagsMistake<Code, Settings>,
    `${Text<Extract<ExactCodes<OldCodes<Settings>>, ExactCodes<Code>>>} is renamed or removed, but still in the list`,
  ]>

/** Codes are compared as text, since the type of a TypeScript enum's member differs from the type of its value. */
export type OwnedCodes<Owner> = Text<Extract<MemberOf<Owner>, Scalar>>

export type OwnerMistake<Code, Settings, Owner = Setting<Settings, 'of'>> = IsNever<Owner> extends true ? never
  : [Owner] extends [undefined] ? '`of` is undefined'
      : | `\`of\` lacks ${Exclude<Text<ExactCodes<Code>>, OwnedCodes<Owner>>}`
        // An array that is typed `Role[]` may hold just some of the roles.
        | (HasExactCodes<WithoutReverseMapping<Owner>> extends true
          ? `the list lacks ${Exclude<OwnedCodes<Owner>, Text<Code>>}, which \`of\` has`
          : never)

export type OptionalFields<Option, Settings, Given = Setting<Settings, 'optional', []>>
  = 'disabled' | 'deprecated' | (Given extends readonly (infer Field)[] ? Field : AnyField<Option>)
export type UnevenField<Option, Settings>
  = Exclude<Text<AnyField<Option>>, Text<keyof Option | OptionalFields<Option, Settings>>>
export type FieldSetting<Settings> = Setting<Settings, 'code' | 'label' | 'optional'>

export type OptionsMistake<Option, Settings, Field = CodeFieldOf<Option, Settings>> = FirstOf<[
  `a setting names \`${Exclude<NamesIn<FieldSetting<Settings>>, Text<AnyField<Option>>>}\`, which no option has`,
  `only some options have \`${UnevenField<Option, Settings>}\``,
  CodeFieldMistake<Option, Field>,
  LabelMistake<Option, Setting<Settings, 'label', 'label'>>,
  StorageMistake<CodeOf<Option, Field>, Settings>,
  OwnerMistake<CodeOf<Option, Field>, Settings>,
]>

export type ScalarsMistake<Member, Settings> = FirstOf<[
  [Member] extends [boolean] ? 'a list holds strings, numbers or options' : MixedCodes<Member>,
  IsNever<Exclude<FieldSetting<Settings>, false>> extends true ? never
    : '`code`, `label` and `optional` name fields, which only a list of options has',
  StorageMistake<Member, Settings>,
  OwnerMistake<Member, Settings>,
]>

export type NeverAMember = Stray | bigint | boolean | undefined | readonly unknown[]
export type KeysHolding<List, Value> = List extends readonly unknown[] ? never
  : Text<{ [K in keyof List]-?: List[K] extends Value ? K : never }[keyof List]>

export type UnlikeMembers<List> = FirstOf<[
  `\`${KeysHolding<List, Stray>}\` is no code, so take it out`,
  `\`${KeysHolding<List, NeverAMember>}\` is no string, number or option`,
  `\`${KeysHolding<List, Scalar>}\` is no option, but other members are`,
  'the members must all be strings, numbers or options',
]>

export type ListMistake<List, Settings, Member = MemberOf<List>>
  = List extends readonly [] ? 'a list has at least one member'
    : IsNever<keyof List> extends true ? 'a list has at least one member'
      : IsAny<Member> extends true ? never : [Member] extends [Scalar] ? ScalarsMistake<Member, Settings>
        : IsNever<Extract<Member, Scalar | NeverAMember>> extends false ? UnlikeMembers<List>
          : FirstOf<[JsonMistake<Member>, OptionsMistake<OptionsOf<List>[number & keyof OptionsOf<List>], Settings>]>

export type SettingMistakes<Settings> = {
  [Name in keyof Settings]-?: Name extends '$data' ? never
    : Name extends keyof LtrlSettings
      ? [Settings[Name]] extends [LtrlSettings[Name]] ? never : `the setting \`${Name}\` can't have this value`
      : `\`${Text<Name>}\` is not a setting`
}[keyof Settings]

export type MessagesMistake<Key> = [Key] extends [`${string}{code}${string}`] ? never
  : '`messages` needs `{code}` in it'

export type LongFormMistake<T> = FirstOf<[
  SettingMistakes<T>,
  IsAny<T[keyof T]> extends true ? never
    : T extends { readonly kind: unknown } | { readonly $data: Scalar }
      ? JsonMistake<DataOf<T>> | `a constant takes no \`${Text<Exclude<keyof T, '$data' | 'kind'>>}\``
      : DataMistake<DataOf<T>, T> | MessagesMistake<NamesIn<Setting<T, 'messages'>>>,
]>

export type DataMistake<Data, Settings> = Data extends Scalar ? never
  : Data extends bigint ? 'write a bigint as a string'
    : Data extends readonly unknown[] ? ListMistake<Data, Settings>
      : Data extends NeverAMember | Date | Iterable<unknown> ? 'a literal is a string, a number, a boolean or a list'
        : ListMistake<Data, Settings>

export type EachMistake<T> = T extends unknown
  ? IsLongForm<T> extends true ? LongFormMistake<T> : DataMistake<T, unknown>
  : never

/**
 * Says what is wrong with the argument of `ltrl`, or with an entry of the config. A type that includes `string` always
 * passes. That lets `any` through, and also `LtrlInput`, which the compiler uses until it has inferred the real type.
 */
export type MistakeIn<T> = string extends Extract<T, string> ? never : OneOf<EachMistake<T>>
