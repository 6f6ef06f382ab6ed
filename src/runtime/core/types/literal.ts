import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import type { AnyField, CodeOf, FieldValue, Flat, IdField, KeyOf, Matching, NonEmpty, ValueAt, Widened, WidenedOption, Writable } from './data'
import type { Named, NarrowEnum, NarrowList } from './narrow'

interface Literal<Data, Code, Member> {
  /** The data, frozen all the way down. */
  readonly 'value': Data
  /** Whether the input is the constant, a tuple item, an enum value or an object equal to an option. */
  readonly 'eval': (input: unknown) => input is Member
  /** The code that the input is or spells exactly (`'7'` for `7`). Throws otherwise. */
  readonly 'parse': (input: unknown) => Code
  /** As `parse`, but gives `undefined` instead of throwing. */
  readonly 'tryParse': (input: unknown) => Code | undefined
  readonly 'toString': () => string
  readonly 'toJSON': () => Data
  readonly '~standard': StandardSchemaV1.Props<Code, Code> & StandardJSONSchemaV1.Props<Code, Code>
}

interface RowSettings<Row> {
  /** Gives each row its text, to translate it for instance. */
  label?: (row: Row) => string
  filter?: (row: Row) => unknown
  /** Includes deprecated options. */
  deprecated?: boolean
}

type WithCode<Option, Code> = { readonly [F in IdField<Option>]: Code }
type MemberFor<Member, Code> = [Member] extends [object] ? Matching<Member, WithCode<Member, Code>> : Code
type AllCases<Code, Member> = { readonly [C in Code & (string | number)]: (member: MemberFor<Member, C>) => unknown }
type Cases<Code, Member> = AllCases<Code, Member> | (Partial<AllCases<Code, Member>> & { readonly _: (member: Member) => unknown })
type NoStrayCase<Given, Code> = { readonly [K in Exclude<keyof Given, Code | `${Code & number}` | '_'> as `${K & (string | number)}` extends Code ? never : K]: never }
type Result<Handler> = Handler extends (member: never) => infer R ? R : never

interface List<Data, Code, Member, Row> extends Literal<Data, Code, Member>, Iterable<Member> {
  /** The distinct codes, in order. */
  readonly codes: NonEmpty<Code>
  /** How many distinct codes there are. */
  readonly size: number
  readonly label: (code: Code) => string
  /** The position of the first member with this code. */
  readonly indexOf: (code: Code) => number
  /** The member at a position. A negative one counts from the end. */
  readonly at: (index: number) => Member | undefined
  /** Fresh, writable rows for a select, one for each code. */
  readonly options: (settings?: RowSettings<Row>) => Row[]
  /** Calls the case for this code with its member. Give every case, or `_` for the rest. */
  readonly match: <Given extends Cases<Code, Member>>(code: Code, cases: Given & NoStrayCase<Given, Code>) => Result<Given[keyof Given]>
}

interface Keyed<Key> {
  readonly keys: NonEmpty<Key>
  readonly evalKey: (input: unknown) => input is Key
}

export interface LtrlConstantLiteral<Data> extends Literal<Data, Data, Data> {
  readonly kind: 'constant'
  readonly clone: () => Widened<Data>
}

type NarrowTuple<Data extends readonly unknown[], Sure, May> = LtrlTupleLiteral<NarrowList<Data, Sure, May>, May>

export interface LtrlTupleLiteral<Data extends readonly unknown[], Code = Data[number]>
  extends List<Data, Code, Code, { value: Code, label: string }> {
  readonly kind: 'tuple'
  /** A deep, writable copy with widened types. */
  readonly clone: () => Widened<Code>[]
  /** A tuple of these items alone, in this list's order. */
  readonly pick: <const Args extends readonly Code[]>(...codes: Args) => NarrowTuple<Data, Named<Args>, Args[number]>
  /** A tuple without these items. */
  readonly omit: <const Args extends readonly Code[]>(...codes: Args) => NarrowTuple<Data, Exclude<Code, Args[number]>, Exclude<Code, Named<Args>>>
}

type KeysWith<Data, Value> = { [K in keyof Data]-?: Value extends Data[K] ? `${K & (string | number)}` : Data[K] extends Value ? `${K & (string | number)}` : never }[keyof Data]
type Labelled<Data> = { [K in keyof Data]-?: { readonly key: `${K & (string | number)}`, readonly label: `${Data[K] & (string | number)}` } }[keyof Data]

export interface LtrlEnumLiteral<Data, Code = Data[keyof Data], Key = KeyOf<Data>>
  extends List<Data, Code, Code, { value: Code, label: string }>, Keyed<Key> {
  readonly kind: 'enum'
  /** A deep, writable copy with widened types. */
  readonly clone: () => Widened<Data>
  /** The value for a key. Throws on an unknown key. */
  readonly resolve: <K extends Key>(key: K) => NonNullable<ValueAt<Data, K>>
  /** The first key with this value. */
  readonly keyOf: <V extends Code>(value: V) => KeysWith<Data, V>
  /** The enum read as key to label. */
  readonly asLabels: () => LtrlCongruentLiteral<readonly Labelled<Data>[], Key>
  /** An enum of these values alone. */
  readonly pick: <const Args extends readonly Code[]>(...codes: Args) => LtrlEnumLiteral<NarrowEnum<Data, Named<Args>, Args[number]>, Args[number]>
  /** An enum without these values. */
  readonly omit: <const Args extends readonly Code[]>(...codes: Args) => LtrlEnumLiteral<NarrowEnum<Data, Exclude<Code, Args[number]>, Exclude<Code, Named<Args>>>, Exclude<Code, Named<Args>>>
}

type OptionRow<Option, Code> = Flat<
  & { value: Code, label: string }
  & { [F in Exclude<keyof Option, IdField<Option> | 'value' | 'label'>]: Writable<Option[F]> }
  & { [F in Exclude<AnyField<Option>, keyof Option>]?: Writable<FieldValue<Option, F>> }
>

type NarrowCongruent<Data extends readonly unknown[], Sure, May>
  = LtrlCongruentLiteral<NarrowList<Data, WithCode<Data[number], Sure>, WithCode<Data[number], May>>, May>

export interface LtrlCongruentLiteral<Data extends readonly unknown[], Code = CodeOf<Data[number]>, Option = Data[number]>
  extends List<Data, Code, Option, OptionRow<Option, Code>>, Keyed<Code> {
  readonly kind: 'congruent'
  /** A deep, writable copy with widened types. */
  readonly clone: () => WidenedOption<Option>[]
  /** The option for a key. Throws on an unknown key. */
  readonly resolve: {
    <K extends Code>(key: K & ([Code] extends [K] ? never : unknown)): Matching<Option, WithCode<Option, K>>
    // A key that may be any code lands here, so a generic component gets plain `Option` and no list is searched.
    (key: Code): Option
  }
  /** The first option whose field equals the value. */
  readonly findBy: <F extends AnyField<Option>>(field: F, value: FieldValue<Option, F> | Widened<FieldValue<Option, F>>) => Option | undefined
  /** One field of every option. */
  readonly pluck: <F extends AnyField<Option>>(field: F) => FieldValue<Option, F>[]
  /** A congruent of these options alone, in this list's order. */
  readonly pick: <const Args extends readonly Code[]>(...codes: Args) => NarrowCongruent<Data, Named<Args>, Args[number]>
  /** A congruent without these options. */
  readonly omit: <const Args extends readonly Code[]>(...codes: Args) => NarrowCongruent<Data, Exclude<Code, Args[number]>, Exclude<Code, Named<Args>>>
}
