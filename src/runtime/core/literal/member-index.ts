import { freeze, isObject, type Scalar } from '../data'
import { fail } from '../error'
import { codeOf, type Data, membersOf, type Meta } from '../meta'
import { notAmong } from '../nearest'
import type { NonEmpty } from '../types/data'

/** A literal's data, indexed by code. A constant counts as a list whose one member is the constant. */
export interface MemberIndex {
  value: Data
  meta: Meta
  /** What messages call the literal. */
  name: string
  /** Each item, enum value or option, repeats included. */
  members: Data[]
  codes: NonEmpty<Scalar>
  /** What `resolve` takes: an enum's keys, or else the codes. */
  keys: readonly Scalar[]
  positions: Map<unknown, number>
  /** Throws on an unknown code. */
  positionOf: (code: unknown) => number
  /** Each old code, and the code that it is now read as. */
  renames: Map<unknown, Scalar>
  /** Each input that `parse` takes, and its code. Empty for a constant that is an array or an object. */
  spellings: Map<unknown, Scalar>
}

export function describeUnknownCode(input: unknown, { name, codes }: Pick<MemberIndex, 'name' | 'codes'>): string {
  return notAmong(input, `a code of ${name}`, codes)
}

export function rejectCode(input: unknown, index: Pick<MemberIndex, 'name' | 'codes'>): never {
  return fail('UNKNOWN_CODE', describeUnknownCode(input, index))
}

/** Freezes the data and its meta in place. */
export function indexMembers(value: Data, meta: Meta, name: string): MemberIndex {
  freeze([value, meta])
  const members = membersOf(value, meta)
  const positions = new Map<unknown, number>()
  for (const [position, member] of members.entries()) {
    const code = codeOf(member, meta)
    if (!positions.has(code)) positions.set(code, position)
  }
  // The check has made sure that there is at least one.
  const codes = freeze([...positions.keys()]) as [Scalar, ...Scalar[]]
  const keys = meta.kind === 'enum' ? freeze(Object.keys(value)) : codes

  const positionOf = (code: unknown): number => positions.get(code) ?? rejectCode(code, { name, codes })
  // `pick` and `omit` may have dropped the code that a rename leads to.
  const renames = new Map<unknown, Scalar>(meta.renamed?.filter(([, code]) => positions.has(code)))
  const spellings = new Map<unknown, Scalar>()
  for (const [input, code] of isObject(codes[0]) ? [] : [...renames, ...codes.map(code => [code, code] as const)]) {
    spellings.set(input, code).set(`${input}`, code)
  }
  return { value, meta, name, members, codes, keys, positions, positionOf, renames, spellings }
}
