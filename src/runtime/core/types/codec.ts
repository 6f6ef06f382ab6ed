import type { Flat, Refusal } from './data'

/** A translated list has no `eval`, and can't stand in a shape. */
export interface AnyLiteral<Code = unknown> { readonly parse: (input: unknown) => Code, readonly eval: unknown }

export type LtrlCodecShape = AnyLiteral | readonly [LtrlCodecShape] | { readonly [field: string]: LtrlCodecShape }

export type Form = 'members' | 'codes'
export type Absent = null | undefined

export type Leaf<Literal, F extends Form> = F extends 'codes'
  ? Literal extends AnyLiteral<infer Code> ? Code : never
  : Literal extends { readonly eval: (input: unknown) => input is infer Member } ? Member : never

/** The type that a row must have to fit a shape. */
export type RowOf<Shape, F extends Form>
  = Shape extends AnyLiteral ? Leaf<Shape, F>
    : Shape extends readonly [infer Item] ? readonly (RowOf<Item, F> | Absent)[]
      : object & { readonly [K in keyof Shape]?: RowOf<Shape[K], F> | Absent }

/** `Row`, with the fields that the shape names in form `F`. */
export type Converted<Shape, Row, F extends Form>
  = unknown extends Row ? RowOf<Shape, F> | Absent
    : Row extends Absent ? Row
      : Shape extends AnyLiteral ? Leaf<Shape, F>
        : Shape extends readonly [infer Item]
          ? Row extends readonly (infer Value)[] ? Converted<Item, Value, F>[] : never
          : Copied<Row, { -readonly [K in keyof Row]: K extends keyof Shape ? Converted<Shape[K], Row[K], F> : Row[K] }>

export type MethodOf<Row> = { [K in keyof Row]-?: Row[K] extends (...args: never) => unknown ? K : never }[keyof Row]
export type UnlessAny<Row, K> = K extends keyof Row ? 0 extends 1 & Row[K] ? never : K : never

/** A copy loses the methods of the row's class. Its type keeps functions only if the row is a plain object. */
export type Copied<Row, Copy, Method extends PropertyKey = UnlessAny<Row, MethodOf<Row>>>
  = Row extends Record<string, unknown> ? Copy
    : [Method] extends [never] ? Copy : Flat<Omit<Copy, Method> & Partial<Pick<Copy, Method & keyof Copy>>>

/** Why the value can't be a row of this shape, or `never`. */
export type Misfit<Shape, Row>
  = 0 extends 1 & Row ? never
    : Row extends PromiseLike<unknown> ? 'This is a promise. Await it first.'
      : Shape extends AnyLiteral ? never
        : Row extends readonly (infer Value)[]
          ? Shape extends readonly [infer Item] ? Misfit<Item, Value> : 'This is an array, not one row. Map over it.'
          : Row extends object & Iterable<unknown> ? 'This is a collection. Pass a plain object.'
            : { [K in keyof Shape & keyof Row]: Misfit<Shape[K], Row[K]> }[keyof Shape & keyof Row]

export interface LtrlCodec<Shape> {
  /** A copy of the row with its options turned into codes. */
  readonly encode: <Row extends RowOf<Shape, 'members'> | Absent>(row: Row & Refusal<Misfit<Shape, Row>>)
  => Converted<Shape, Row, 'codes'>
  /** A copy of the row with its codes checked and turned into the very same option objects. */
  readonly decode: <Row>(row: Row & Refusal<Misfit<Shape, Row>>) => Converted<Shape, Row, 'members'>
}
