interface AnyLiteral<Code = unknown> { readonly parse: (input: unknown) => Code }

export type LtrlCodecShape = AnyLiteral | readonly [LtrlCodecShape] | { readonly [field: string]: LtrlCodecShape }

type Form = 'members' | 'codes'
type Absent = null | undefined

type Leaf<Literal, F extends Form> = F extends 'codes'
  ? Literal extends AnyLiteral<infer Code> ? Code : never
  : Literal extends { readonly eval: (input: unknown) => input is infer Member } ? Member : never

/** What a shape asks of a row. */
type RowOf<Shape, F extends Form>
  = Shape extends AnyLiteral ? Leaf<Shape, F>
    : Shape extends readonly [infer Item] ? readonly (RowOf<Item, F> | Absent)[]
      : object & { readonly [K in keyof Shape]?: RowOf<Shape[K], F> | Absent }

/** `Row`, with the fields that the shape names in form `F`. */
type Converted<Shape, Row, F extends Form>
  = unknown extends Row ? RowOf<Shape, F> | Absent
    : Row extends Absent ? Row
      : Shape extends AnyLiteral ? Leaf<Shape, F>
        : Shape extends readonly [infer Item]
          ? Row extends readonly (infer Value)[] ? Converted<Item, Value, F>[] : never
          : { -readonly [K in keyof Row]: K extends keyof Shape ? Converted<Shape[K], Row[K], F> : Row[K] }

export interface LtrlCodec<Shape> {
  /** A copy of the row with its options turned into codes. */
  readonly encode: <Row extends RowOf<Shape, 'members'> | Absent>(row: Row) => Converted<Shape, Row, 'codes'>
  /** A copy of the row with its codes checked and turned into the very same option objects. */
  readonly decode: <Row>(row: Row) => Converted<Shape, Row, 'members'>
}
