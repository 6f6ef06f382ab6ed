// What the builders in this folder must return. These are the public types, loosened to fit any data.
// `ltrl()` and the generated code cast the result to the exact type of one literal.
import { type Fields, isObject, type Json, type Scalar } from '../data'
import type { Data, LtrlKind, Meta } from '../meta'
import type { LtrlList, LtrlRow, WritableRow } from '../types/list'
import type * as Public from '../types/literal'
import type { Extras } from './extras'
import type { MemberIndex } from './member-index'

export type Row<Value = Scalar> = LtrlRow<Value, Record<string, unknown>>
export type FreshRow = WritableRow<Scalar, Record<string, unknown>>

/** Where a list's rows come from. `useLtrlLabels` puts its own in front of the list's. */
export interface RowSource {
  /** The frozen row for a value that `tryParse` takes, or else the fallback row. */
  get: <Input>(input: Input) => Row<Scalar | Input> | undefined
  /** A row for each code. Their arrays and objects are fresh copies, but the rows themselves may be shared. */
  getAll: () => Row[]
}

export interface ListParts {
  index: MemberIndex
  extras: Extras
  rows: RowSource
}

/** Any list, a translated one included. */
export interface List extends LtrlList<Scalar, Record<string, unknown>> {
  readonly 'toRecord': <Value>(make: (row: Row) => Value) => Record<string, Value>
  /** For flags and `useLtrlLabels`. It is a function, so that a deep freeze of a list can't reach the app's fields. */
  readonly '~parts': () => ListParts
}

export function isList(value: unknown): value is List {
  return isObject(value) && typeof value['~parts'] === 'function'
}

/** A literal object of any kind. A list's codes are scalars, while a constant may be an array or an object. */
export interface Literal<Code extends Data = Data> extends Public.Literal<Data, Code> {
  readonly 'kind': LtrlKind
  readonly 'eval': (input: unknown) => boolean
  readonly 'clone': () => Data
  /** A plain field, so that it works across two copies of this package. */
  readonly '~ltrl': Meta
}

export function isLiteral(value: unknown): value is Literal {
  return isObject(value) && typeof value.parse === 'function' && '~ltrl' in value
}

type ByPosition = Pick<Public.List<Data, Scalar, Data, true>, 'indexOf' | 'at' | typeof Symbol.iterator>
type Case = (member: Data) => unknown

/** The members of a tuple, an enum and a congruent that don't depend on the rows. */
export interface ListMethods extends ByPosition, Pick<List, 'kind' | 'codes' | 'size' | 'has' | 'compare'> {
  readonly match: (code: Scalar, cases: Record<string, Case | undefined>) => unknown
}

export type RowMethods = Pick<List, 'row' | 'get' | 'label' | 'options' | 'toRecord'>

/** The members that make another list. */
interface DerivingMethods {
  readonly pick: (...codes: Scalar[]) => Literal
  readonly omit: (...codes: Scalar[]) => Literal
  readonly withFields: (fields: object) => ListLiteral
  readonly withFallback: (fields?: object) => ListLiteral
}

export type ListLiteral = List & Literal<Scalar> & ListMethods & DerivingMethods

export interface KeyMethods {
  readonly keys: readonly Scalar[]
  readonly evalKey: (input: unknown) => boolean
  readonly resolve: (key: Scalar) => Data
}

export interface EnumMethods {
  readonly keyOf: (code: Scalar) => Scalar
  readonly asLabels: () => Literal
}

export interface FieldMethods {
  readonly findBy: (field: string, value: unknown) => Fields | undefined
  readonly pluck: (field: string) => (Json | undefined)[]
}

type HasMembersOf<Built extends Record<keyof Shown, unknown>, Shown> = [Built, Shown]

/**
 * Fails the type check if a public type has a member that no builder returns.
 * @public
 */
export type EveryMemberIsBuilt
  = | HasMembersOf<Literal, Public.LtrlConstantLiteral<Data>>
    | HasMembersOf<ListLiteral, Public.LtrlTupleLiteral<[]>>
    | HasMembersOf<ListLiteral & KeyMethods & EnumMethods, Public.LtrlEnumLiteral<object>>
    | HasMembersOf<ListLiteral & KeyMethods & FieldMethods, Public.LtrlCongruentLiteral<[]>>
