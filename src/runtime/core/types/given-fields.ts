// The arguments of `withFields` and `withFallback`. `Given` is the object that the caller wrote.
// A wrong argument meets a parameter that is made to give a short error, on the line of the mistake.
import type { NoFields, Refusal, Text } from './data'
import type { NameOf } from './match'
import type { FieldName, IsOpenEnded, Merged, OnEveryRow, RequiredField, RowWith } from './rows'

/** The same entries under their keys as text, so that `1`, `'1'` and an enum's member all find one entry. */
export type ByText<Given> = { [Name in keyof Given as Text<Name>]: Given[Name] }

/** A code's entry, or no fields where it has none. Where any string may be a code, it may have any entry or none. */
export type EntryFor<Entries, Names extends keyof Entries, Name extends string> = ObjectOrEmpty<
  IsOpenEnded<Name> extends true ? Entries[Names] | undefined : Name extends Names ? Entries[Name] : undefined
>
export type ObjectOrEmpty<Entry> = Entry extends object ? Entry : NoFields

/**
 * The list's `Added` after another `withFields`. The entries' names are parameters, so that they are worked out once
 * and not for each code. To compare two lists the compiler passes `any`, and the first case saves it seconds.
 */
export type AddFields<
  Added, Given, Code, Entries = ByText<Given>, Names extends keyof Entries = keyof Entries,
  AddedNames extends keyof Added = keyof Added,
> = 0 extends 1 & Given ? Record<string, RowFields>
  : { [Name in Text<Code>]: Merged<EntryFor<Added, AddedNames, Name>, EntryFor<Entries, Names, Name>> }

export interface RowFields {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- with `unknown`, no interface would fit
  readonly [field: string]: any
  readonly label?: string
}

/** What is wrong with one field, or `never`. `Where` says whose field it is. */
export type FieldMistake<Field, Value, Where extends string> = Field extends 'value'
  ? `${Where} can't set \`value\`, which is the code`
  : Field extends 'label' ? [Value] extends [string | undefined] ? never : `the \`label\` of ${Where} must be a string`
    : never

/** An index signature allows `value` and `label`, but doesn't set them. */
export type FieldMistakes<Entry, Name extends string> = string extends keyof Entry ? never
  : { [F in keyof Entry & OnEveryRow]: FieldMistake<F, Entry[F], Name> }[keyof Entry & OnEveryRow]

/** The brackets are for a half-typed name. Without them its error would spread, and the editor would offer no code. */
export type EntryMistake<Entry, Name extends string> = [unknown] extends [Entry] ? never
  : Entry extends undefined ? never
    : Entry extends readonly unknown[] | ((...args: never) => unknown) ? `${Name} needs an object of fields`
      : Entry extends object ? FieldMistakes<Entry, Name> : `${Name} needs an object of fields`
export type EntryMistakes<Given> = { [Name in keyof Given]-?: EntryMistake<Given[Name], Text<Name>> }

/** A parameter in which each wrong property has its mistake as its type, so that the error is on that property. */
export type Marked<Mistakes> = { [K in keyof Mistakes]: [Mistakes[K]] extends [never] ? unknown : Mistakes[K] }

/**
 * Gives the error that a `Record` gives for an unknown key. That check covers only an object that is written in the
 * call, so the last key makes any other argument fail too.
 */
export type OnlyCodes<Code, Unknown extends string> = { [Name in NameOf<Code> | `no code is ${Unknown}`]: RowFields }

export type UnknownCode<Given, Code> = IsOpenEnded<Text<Code>> extends true ? never
  : Exclude<Text<keyof Given>, Text<Code>>

/** In a list whose codes are not known exactly, an entry may be optional, as those of `toRecord` are. */
export type MissingCode<Given, Code, IsExact> = IsOpenEnded<Text<Code>> extends true ? never
  : Exclude<Text<Code>, Text<IsExact extends true ? RequiredField<Given> : keyof Given>>

/** An editor asks with no entries, and gets the codes to offer from the `Record`. */
export type WrongFields<Given, Code, Unknown extends string, Missing extends string>
  = [keyof Given] extends [never] ? Record<NameOf<Code>, RowFields>
    : [Unknown] extends [never] ? [Missing] extends [never] ? Marked<EntryMistakes<Given>> : `${Missing} has no entry`
        : OnlyCodes<Code, Unknown>

export type FieldsArgument<
  Given, Code, IsExact,
  Unknown extends string = UnknownCode<Given, Code>, Missing extends string = MissingCode<Given, Code, IsExact>,
> = Refusal<
  Unknown | Missing | Extract<EntryMistakes<Given>[keyof Given], string>,
  Given,
  NoInfer<WrongFields<Given, Code, Unknown, Missing>>
>

export type FallbackMistakes<Given, Known> = {
  [F in keyof Given]-?: FieldName<F> extends FieldName<Known> | OnEveryRow ? FieldMistake<F, Given[F], 'the fallback'>
    : `no row has \`${Text<F>}\`. Correct it, or call withFields first`
}

/** A field of the type `any` fits its mark. Then the whole argument is refused. */
export type WrongFallback<Given, Marks, Reason> = [Given] extends [Marks] ? Reason : Marks

/** `Row` is one of the list's own. `Offered` is there for the editor, which offers its names. */
export type FallbackArgument<
  Given, Row, Code, Added, Known extends PropertyKey = keyof RowWith<Row, Code, Added>,
  Mistakes = FallbackMistakes<Given, Known>, Offered = { [F in Exclude<Known, 'value'> | 'label']?: unknown },
  Reason = Extract<Mistakes[keyof Mistakes], string>,
> = Refusal<Reason, Given & NoInfer<Offered>, NoInfer<WrongFallback<Given, Marked<Mistakes>, Reason>>>
