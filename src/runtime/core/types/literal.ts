import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import type {
  AnyField, CodeOf, FieldValue, IdField, KeyOf, Matching, NoFields, NonEmpty, Text, ValueAt, Widened, WidenedOption,
  Writable,
} from './data'
import type { AddFields, FallbackArgument, FieldsArgument } from './given-fields'
import type { Covers, Guard, OptionGuard } from './guard'
import type { Cases, CaseResult, EveryCase, NoUnknownCase, WithCode } from './match'
import type { Named, NarrowEnumData, NarrowList } from './narrow'
import type {
  CopiedRow, FrozenRowWith, GetMethod, LabelMethod, OptionRow, OptionsMethod, RowMethod, RowWith,
  ToRecordMethod,
} from './rows'

export interface Literal<Data, Code> {
  /** The data, frozen all the way down. */
  readonly 'value': Data
  /** The code that the input is or spells exactly (`'7'` for `7`). Throws otherwise. */
  readonly 'parse': (input: unknown) => Code
  /** As `parse`, but gives `undefined` instead of throwing. */
  readonly 'tryParse': (input: unknown) => Code | undefined
  readonly 'toString': () => string
  readonly 'toJSON': () => Data
  readonly '~standard': StandardSchemaV1.Props<Code, Code> & StandardJSONSchemaV1.Props<Code, Code>
}

export interface Clone<Data, Wide> {
  /** A deep, writable copy that keeps its literal types, for a prop that wants a mutable array. */
  (settings: { exact: true }): Writable<Data>
  /** A deep, writable copy with widened types. */
  (): Wide
}

export interface List<Data, Code, Member, IsExact, Field = never, Fallback = unknown>
  extends Literal<Data, Code>, Iterable<Member> {
  /** The distinct codes, in order. */
  readonly codes: NonEmpty<Code>
  /** How many distinct codes there are. */
  readonly size: number
  /** Whether the input is a code. It never coerces, and knows no `renamed` code. */
  readonly has: Guard<Code, IsExact>
  /** The label of a code. It throws on an unknown one, unless the list has a fallback. */
  readonly label: LabelMethod<Code, Fallback>
  /** The position of the first member with this code. */
  readonly indexOf: (code: Code) => number
  /** Orders by position in the list, for `sort`. It reads each side as `tryParse` does, and puts unknown ones last. */
  readonly compare: (a: unknown, b: unknown) => number
  /** The member at a position. A negative one counts from the end. */
  readonly at: (index: number) => Member | undefined
  /** Calls the case for this code with its member. Give every case, or `_` for the rest. */
  readonly match: <Given extends Cases<Code, Member, Field>>(
    code: Code,
    cases: Given & NoInfer<EveryCase<Given, Code, Cases<Code, Member, Field>>> & NoUnknownCase<Given, Code>,
  ) => CaseResult<Given[keyof Given]>
}

export type ScalarRow<Code, Added> = FrozenRowWith<{ readonly value: Code, readonly label: string }, Code, Added>

/** The compiler remembers the result of a conditional type, so `row`, `get` and `toRecord` share the work. */
export type CongruentRow<Option, Code, Field, Added> = unknown extends Added ? OptionRow<Option, Code, Field>
  : FrozenRowWith<OptionRow<Option, Code, Field>, Code, Added>
export type CopiedCongruentRow<Option, Code, Field, Added>
  = RowWith<CopiedRow<OptionRow<Option, Code, Field>>, Code, Added>

/** For `Added` and `Fallback`, see rows.ts. */
export interface ScalarList<Data, Code, IsExact, Added = unknown, Fallback = unknown>
  extends List<Data, Code, Code, IsExact, never, Fallback> {
  /** Whether the input is a tuple's item, or an enum's value. */
  readonly eval: Guard<Code, IsExact>
  /** The frozen row of a code. If the value is unknown after all, it gives the fallback row or throws. */
  readonly row: RowMethod<ScalarRow<Code, Added>, Code, Fallback>
  /** The frozen row for any value that `tryParse` takes. Otherwise the fallback or `undefined`. It never throws. */
  readonly get: GetMethod<ScalarRow<Code, Added>, Code, Fallback>
  /** Fresh, writable rows for a select, one for each code. */
  readonly options: OptionsMethod<RowWith<{ value: Code, label: string }, Code, Added>, Code, Fallback>
  /** A fresh object with an entry for each code, deprecated ones included. */
  readonly toRecord: ToRecordMethod<ScalarRow<Code, Added>, Code, IsExact>
}

export interface Keyed<Key, IsExact> {
  readonly keys: NonEmpty<Key>
  readonly evalKey: Guard<Key, IsExact>
}

export interface LtrlConstantLiteral<Data, IsExact = true> extends Literal<Data, Data> {
  readonly kind: 'constant'
  /** Whether the input equals the constant. */
  readonly eval: Guard<Data, IsExact>
  readonly clone: Clone<Data, Widened<Data>>
}

/** After `pick` or `omit`, the codes are known exactly if they were before, and the arguments are known exactly too. */
export type StaysExact<Sure, May, WasExact> = WasExact extends true ? Covers<Sure, May> : false

/**
 * When a call's result is assigned to another kind of list, the compiler infers from one to the other, member by
 * member. With added fields that takes minutes. `NoInfer` prevents it, here and in `withFields`.
 */
export type KeepingFields<Next, Added> = unknown extends Added ? Next : NoInfer<Next>

export type NarrowTuple<Data extends readonly unknown[], Sure, May, WasExact, Added, Fallback> = KeepingFields<
  LtrlTupleLiteral<NarrowList<Data, Sure, May>, May, StaysExact<Sure, May, WasExact>, Added, Fallback>,
  Added
>

export interface LtrlTupleLiteral<
  Data extends readonly unknown[],
  Code = Data[number],
  IsExact = true,
  Added = unknown,
  Fallback = unknown,
> extends ScalarList<Data, Code, IsExact, Added, Fallback> {
  readonly kind: 'tuple'
  readonly clone: Clone<Data, Widened<Code>[]>
  /** A tuple of these items alone, in this list's order. */
  readonly pick: <const Args extends readonly Code[]>(...codes: Args)
  => NarrowTuple<Data, Named<Args>, Args[number], true, Added, Fallback>
  /** A tuple without these items. */
  readonly omit: <const Args extends readonly Code[]>(...codes: Args)
  => NarrowTuple<Data, Exclude<Code, Args[number]>, Exclude<Code, Named<Args>>, IsExact, Added, Fallback>
  /** This list with more fields on its rows. Give an object for each code. */
  readonly withFields: <const Given extends object>(fields: FieldsArgument<Given, Code, IsExact>)
  => NoInfer<LtrlTupleLiteral<Data, Code, IsExact, AddFields<Added, Given, Code>, Fallback>>
  /** This list with a row for any unknown value. */
  readonly withFallback: {
    (): LtrlTupleLiteral<Data, Code, IsExact, Added, NoFields>
    <const Given extends object>(fields: FallbackArgument<Given, unknown, Code, Added>):
    LtrlTupleLiteral<Data, Code, IsExact, Added, Given>
  }
}

export type KeysWith<Data, Value> = {
  [K in keyof Data]-?: Value extends Data[K] ? Text<K> : Data[K] extends Value ? Text<K> : never
}[keyof Data]
export type Labelled<Data>
  = { [K in keyof Data]-?: { readonly key: Text<K>, readonly label: Text<Data[K]> } }[keyof Data]
export type NarrowEnum<Data, Sure, May, WasExact, Added, Fallback, Left = NarrowEnumData<Data, Sure, May>>
  = KeepingFields<LtrlEnumLiteral<Left, May, KeyOf<Left>, StaysExact<Sure, May, WasExact>, Added, Fallback>, Added>

export interface LtrlEnumLiteral<
  Data,
  Code = Data[keyof Data],
  Key = KeyOf<Data>,
  IsExact = true,
  Added = unknown,
  Fallback = unknown,
> extends ScalarList<Data, Code, IsExact, Added, Fallback>, Keyed<Key, IsExact> {
  readonly kind: 'enum'
  readonly clone: Clone<Data, Widened<Data>>
  /** The value for a key. Throws on an unknown key. */
  readonly resolve: <K extends Key>(key: K) => NonNullable<ValueAt<Data, K>>
  /** The first key with this value. */
  readonly keyOf: <V extends Code>(value: V) => KeysWith<Data, V>
  /** The enum read as key to label. */
  readonly asLabels: () => LtrlCongruentLiteral<readonly Labelled<Data>[], Key, Labelled<Data>, 'key', IsExact>
  /** An enum of these values alone. */
  readonly pick: <const Args extends readonly Code[]>(...codes: Args)
  => NarrowEnum<Data, Named<Args>, Args[number], true, Added, Fallback>
  /** An enum without these values. */
  readonly omit: <const Args extends readonly Code[]>(...codes: Args)
  => NarrowEnum<Data, Exclude<Code, Args[number]>, Exclude<Code, Named<Args>>, IsExact, Added, Fallback>
  /** This list with more fields on its rows. Give an object for each value. */
  readonly withFields: <const Given extends object>(fields: FieldsArgument<Given, Code, IsExact>)
  => NoInfer<LtrlEnumLiteral<Data, Code, Key, IsExact, AddFields<Added, Given, Code>, Fallback>>
  /** This list with a row for any unknown value. */
  readonly withFallback: {
    (): LtrlEnumLiteral<Data, Code, Key, IsExact, Added, NoFields>
    <const Given extends object>(fields: FallbackArgument<Given, unknown, Code, Added>):
    LtrlEnumLiteral<Data, Code, Key, IsExact, Added, Given>
  }
}

export type NarrowCongruent<Data extends readonly unknown[], Option, Field, Sure, May, WasExact, Added, Fallback>
  = KeepingFields<LtrlCongruentLiteral<
    NarrowList<Data, WithCode<Field, Sure>, WithCode<Field, May>>,
    May,
    Matching<Option, WithCode<Field, May>>,
    Field,
    StaysExact<Sure, May, WasExact>,
    Added,
    Fallback
  >, Added>

/** `Option` is any one of the options, and `Field` holds its code. */
export interface LtrlCongruentLiteral<
  Data extends readonly unknown[],
  Code = CodeOf<Data[number]>,
  Option = Data[number],
  Field = IdField<Option>,
  IsExact = true,
  Added = unknown,
  Fallback = unknown,
> extends List<Data, Code, Option, IsExact, Field, Fallback>, Keyed<Code, IsExact> {
  readonly kind: 'congruent'
  /** Whether the input is an object equal to an option. To test a code, use `has`. */
  readonly eval: OptionGuard<Option, IsExact>
  // Not inherited: the compiler works out a base's arguments at once, and a row's type takes a walk over every option.
  /** The frozen row of a code. If the value is unknown after all, it gives the fallback row or throws. */
  readonly row: RowMethod<CongruentRow<Data[number], Code, Field, Added>, Code, Fallback>
  /** The frozen row for any value that `tryParse` takes. Otherwise the fallback or `undefined`. It never throws. */
  readonly get: GetMethod<CongruentRow<Data[number], Code, Field, Added>, Code, Fallback>
  /** Fresh, writable rows for a select, one for each code. */
  readonly options: OptionsMethod<CopiedCongruentRow<Data[number], Code, Field, Added>, Code, Fallback>
  /** A fresh object with an entry for each code, deprecated ones included. */
  readonly toRecord: ToRecordMethod<CongruentRow<Data[number], Code, Field, Added>, Code, IsExact>
  readonly clone: Clone<Data, WidenedOption<Data[number]>[]>
  /** The option for a key. Throws on an unknown key. */
  readonly resolve: <K extends Code>(key: K) => Resolved<Data[number], Option, Field, Code, K>
  /** The first option whose field equals the value. */
  readonly findBy: <F extends AnyField<Option>>(
    field: F,
    value: FieldValue<Option, F> | Widened<FieldValue<Option, F>>,
  ) => Option | undefined
  /** One field of every option. */
  readonly pluck: <F extends AnyField<Option>>(field: F) => FieldValue<Option, F>[]
  /** A congruent of these options alone, in this list's order. */
  readonly pick: <const Args extends readonly Code[]>(...codes: Args)
  => NarrowCongruent<Data, Option, Field, Named<Args>, Args[number], true, Added, Fallback>
  /** A congruent without these options. */
  readonly omit: <const Args extends readonly Code[]>(...codes: Args) => NarrowCongruent<
    Data, Option, Field, Exclude<Code, Args[number]>, Exclude<Code, Named<Args>>, IsExact, Added, Fallback
  >
  /** This list with more fields on its rows. Give an object for each code. */
  readonly withFields: <const Given extends object>(fields: FieldsArgument<Given, Code, IsExact>)
  => NoInfer<LtrlCongruentLiteral<Data, Code, Option, Field, IsExact, AddFields<Added, Given, Code>, Fallback>>
  /** This list with a row for any unknown value. */
  readonly withFallback: {
    (): LtrlCongruentLiteral<Data, Code, Option, Field, IsExact, Added, NoFields>
    <const Given extends object>(
      fields: FallbackArgument<Given, OptionRow<Data[number], Code, Field>, Code, Added>,
    ): LtrlCongruentLiteral<Data, Code, Option, Field, IsExact, Added, Given>
  }
}

/**
 * The result of `resolve`. For one key it is that option as it was written. For a union of keys, each option also has
 * the optional fields of the others. If the key may be any code, the compiler is spared a search of the list. The codes
 * are compared inside objects, because the compiler would put off a direct comparison in a generic component.
 */
export type Resolved<Written, Option, Field, Code, K> = { code: Code } extends { code: K } ? Option
  : Matching<[Named<[K]>] extends [never] ? Option : Written, WithCode<Field, K>>
