import { freeze, isObject, type Scalar } from '../data'
import { fail } from '../error'
import { codesOf, type Data, membersOf, type Meta } from '../meta'
import { notAmong } from '../text'

/** A literal's data, indexed by code. A constant is its own one member. */
export interface MemberIndex {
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
  /** Each old code, and the code that it is now read as. */
  renames: Map<unknown, Scalar>
  /** Each input that `parse` takes, and its code. Empty for a constant that is an array or an object. */
  spellings: Map<unknown, unknown>
}

export function describeUnknownCode(input: unknown, { name, codes }: Pick<MemberIndex, 'name' | 'codes'>): string {
  return notAmong(input, `a code of ${name}`, codes)
}

function listSpellings(codes: Scalar[], renames: MemberIndex['renames']): MemberIndex['spellings'] {
  const spellings = new Map<unknown, unknown>()
  for (const [input, code] of [...renames, ...codes.map(code => [code, code])]) {
    spellings.set(input, code)
    spellings.set(`${input}`, code)
  }
  return spellings
}

export function indexMembers(value: Data, meta: Meta, name: string): MemberIndex {
  const positions = new Map<unknown, number>()
  for (const [position, code] of codesOf(value, meta).entries()) {
    if (!positions.has(code)) positions.set(code, position)
  }
  const codes = freeze([...positions.keys()] as Scalar[])
  const keys = meta.kind === 'enum' ? freeze(Object.keys(value)) : codes

  const positionOf = (code: unknown): number =>
    positions.get(code) ?? fail('UNKNOWN_CODE', describeUnknownCode(code, { name, codes }))
  // `pick` and `omit` may have dropped the code that a rename leads to.
  const renames = new Map<unknown, Scalar>(meta.renamed?.filter(([, code]) => positions.has(code)))
  const spellings = listSpellings(isObject(codes[0]) ? [] : codes, renames)
  return { value, meta, name, members: membersOf(value, meta), codes, keys, positions, positionOf, renames, spellings }
}
