export type Flat<T> = { [K in keyof T]: T[K] } & {}
export type Frozen<T> = T extends object ? { readonly [K in keyof T]: Frozen<T[K]> } : T
export type Writable<T> = T extends object ? { -readonly [K in keyof T]: Writable<T[K]> } : T
export type NoFields = NonNullable<unknown>
export type NonEmpty<T> = readonly [T, ...T[]]

export type WidenedSingle<T>
  = T extends string ? string
    : T extends number ? number
      : T extends boolean ? boolean
        : T extends object ? { -readonly [K in keyof T]: Widened<T[K]> } : T
/** A union of arrays widens to one array, since nothing can be pushed to `never[] | string[]`. */
export type WidenedArray<T extends readonly unknown[]> = [T] extends [never] ? never : Widened<T[number]>[]
export type Widened<T> = WidenedSingle<Exclude<T, readonly unknown[]>> | WidenedArray<Extract<T, readonly unknown[]>>

/**
 * The members that fit `Match`. In loosely typed data, such as `string[]`, no member is known to fit. Any of them
 * might, so the result is then all of them.
 */
export type Matching<Member, Match> = [Extract<Member, Match>] extends [never] ? Member : Extract<Member, Match>

/** A code or a key as text. A member of a TypeScript enum gives its value. */
export type Text<T> = `${T & (string | number | boolean)}`

/** Keys as they are at run time: `{ 1: 'a' }` has the key `'1'`. */
export type KeyOf<T> = `${keyof T & (string | number)}`
export type ValueAt<T, K> = K extends keyof T ? T[K]
  : K extends `${infer N extends number}` ? T[N & keyof T] : never

/**
 * The name of every field that any option has. Without `& PropertyKey` the compiler would remember which option each
 * name came from, and join them in quadratic time.
 */
export type AnyField<Option> = Option extends unknown ? keyof Option & PropertyKey : never
export type FieldValue<Option, Field> = Option extends unknown
  ? Field extends keyof Option ? Option[Field] : undefined
  : never
export type IdField<Option> = 'key' extends keyof Option ? 'key' : 'id' extends keyof Option ? 'id' : 'value'
export type CodeOf<Option, Field = IdField<Option>> = Option[Field & keyof Option]

/** Each option with the fields that it lacks as optional ones, so that any field can be read from the union. */
export type WithOptional<Option, Field = Exclude<AnyField<Option>, keyof typeof Object.prototype>>
  = Option extends unknown
    ? Flat<Option & { readonly [F in Exclude<Field, keyof Option> & PropertyKey]?: never }>
    : never

/** The options, such that `disabled` can be read from their union. Those that are all alike stay as they are. */
export type Readable<Option> = [AnyField<Option>] extends [keyof Option] ? Option : WithOptional<Option>

export type WidenedOption<Option> = Flat<
  & { [F in keyof Option & string]: Widened<Option[F]> }
  & { [F in Exclude<AnyField<Option>, keyof Option>]?: Widened<FieldValue<Option, F>> }
>

/**
 * A parameter's type: `Accepted` where there is no reason to refuse the argument. Otherwise it is `Shown`, which the
 * argument doesn't fit and the error prints. The test goes through `Partial`, so that a generic argument passes.
 */
export type Refusal<Reason, Accepted = unknown, Shown = Reason>
  = object extends Partial<[Reason] extends [never] ? object : Reason> ? Accepted : Shown
