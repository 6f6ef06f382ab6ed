import { type Fields, freeze, type Scalar } from '../data'
import { fail } from '../error'
import type { Data, Meta } from '../meta'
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
  codeOf: (member: unknown) => Scalar
  /** Throws on an unknown code. */
  positionOf: (code: unknown) => number
}

export function indexMembers(value: Data, meta: Meta, name: string): Members {
  const members: Data[] = meta.kind === 'constant' ? [value] : Object.values(value)
  const codeOf = (member: unknown): Scalar =>
    (meta.kind === 'congruent' ? (member as Fields)[meta.code!] : member) as Scalar

  const positions = new Map<unknown, number>()
  members.map(codeOf).forEach((code, position) => positions.has(code) || positions.set(code, position))
  const codes = freeze([...positions.keys()] as Scalar[])
  const keys = meta.kind === 'enum' ? freeze(Object.keys(value)) : codes

  const positionOf = (code: unknown): number =>
    positions.get(code) ?? fail('UNKNOWN_CODE', notAmong(code, `a code of ${name}`, codes))
  return { value, meta, name, members, codes, keys, positions, codeOf, positionOf }
}
