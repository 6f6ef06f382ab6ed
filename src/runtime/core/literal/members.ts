import { freeze, type Scalar } from '../data'
import { fail } from '../error'
import { codesOf, type Data, membersOf, type Meta } from '../meta'
import { notAmong } from '../text'

/** A literal's data, indexed by code. A constant is its own one member. */
export interface Members {
  value: Data
  meta: Meta
  name: string
  /** Each item, enum value or option, repeats included. */
  members: Data[]
  codes: Scalar[]
  /** What `resolve` takes: an enum's keys, or else the codes. */
  keys: Scalar[]
  positions: Map<unknown, number>
  /** Throws on an unknown code. */
  positionOf: (code: unknown) => number
}

export function describeUnknownCode(input: unknown, { name, codes }: Pick<Members, 'name' | 'codes'>): string {
  return notAmong(input, `a code of ${name}`, codes)
}

export function indexMembers(value: Data, meta: Meta, name: string): Members {
  const positions = new Map<unknown, number>()
  for (const [position, code] of codesOf(value, meta).entries()) {
    if (!positions.has(code)) positions.set(code, position)
  }
  const codes = freeze([...positions.keys()] as Scalar[])
  const keys = meta.kind === 'enum' ? freeze(Object.keys(value)) : codes

  const positionOf = (code: unknown): number =>
    positions.get(code) ?? fail('UNKNOWN_CODE', describeUnknownCode(code, { name, codes }))
  return { value, meta, name, members: membersOf(value, meta), codes, keys, positions, positionOf }
}
