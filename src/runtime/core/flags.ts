import type { Scalar } from './data'
import { fail } from './error'
import { describe, notAmong } from './text'
import type { NameOf } from './types/match'

/** A number holds this many bits exactly. */
const MAX_FLAGS = 53

/** An immutable set of a list's codes. It iterates in the list's order. */
export interface LtrlFlagSet<C extends Scalar> extends Iterable<C> {
  readonly bits: number
  readonly has: (code: C) => boolean
  readonly with: (...codes: C[]) => LtrlFlagSet<C>
  readonly without: (...codes: C[]) => LtrlFlagSet<C>
  readonly toggle: (...codes: C[]) => LtrlFlagSet<C>
  readonly toRecord: () => Record<NameOf<C>, boolean>
  readonly toJSON: () => number
}

export interface LtrlFlags<C extends Scalar> {
  readonly of: (...codes: C[]) => LtrlFlagSet<C>
  /** Also takes the bigint or digits that database drivers give for a 64-bit column. */
  readonly from: (bits: number | bigint | string) => LtrlFlagSet<C>
}

interface List<C> extends Iterable<unknown> {
  readonly kind: string
  readonly codes: readonly C[]
  readonly indexOf: (code: never) => number
}

function isPowerOfTwo(code: Scalar): boolean {
  return typeof code === 'number' && /^10*$/.test(code.toString(2))
}

function assignBits<C extends Scalar>(list: List<C>): Map<C, bigint> {
  if (!list?.codes) fail('INVALID_FLAGS', `ltrlFlags was given ${describe(list)}. Pass a tuple, enum or congruent literal.`)
  const byValue = list.kind === 'enum' && list.codes.length === [...list].length && list.codes.every(isPowerOfTwo)
  return new Map(list.codes.map((code) => {
    const bit = byValue ? Number(code) : 2 ** list.indexOf(code as never)
    if (bit >= 2 ** MAX_FLAGS) fail('INVALID_FLAGS', `${describe(code)} is past the ${MAX_FLAGS} flags that a number holds. Split the list.`)
    return [code, BigInt(bit)]
  }))
}

/** Sets of a list's codes, stored as one number. Bits go by position, or by value for an enum of distinct powers of two. */
export function ltrlFlags<C extends Scalar>(list: List<C>): LtrlFlags<C> {
  const bitByCode = assignBits(list)
  // Not `0n`, which makes Nitro warn in every build.
  const none = BigInt(0)
  const bitOf = (code: C): bigint => bitByCode.get(code) ?? fail('UNKNOWN_CODE', notAmong(code, 'a flag', list.codes))
  const maskOf = (codes: readonly C[]): bigint => codes.reduce((mask, code) => mask | bitOf(code), none)
  const known = maskOf(list.codes)

  function createSet(mask: bigint): LtrlFlagSet<C> {
    const has = (code: C): boolean => Boolean(mask & (bitByCode.get(code) ?? none))
    return Object.freeze({
      bits: Number(mask),
      has,
      with: (...codes: C[]) => createSet(mask | maskOf(codes)),
      without: (...codes: C[]) => createSet(mask & ~maskOf(codes)),
      toggle: (...codes: C[]) => createSet(mask ^ maskOf(codes)),
      toRecord: () => Object.fromEntries(list.codes.map(code => [code, has(code)])) as Record<NameOf<C>, boolean>,
      toJSON: () => Number(mask),
      [Symbol.iterator]: () => list.codes.filter(has).values(),
    })
  }

  return Object.freeze({
    of: (...codes: C[]) => createSet(maskOf(codes)),
    from(bits: number | bigint | string) {
      if (typeof bits === 'object' || !/^\d{1,16}$/.test(String(bits))) {
        fail('UNKNOWN_BITS', `${describe(bits)} is not a set of flags. Pass the whole number that "bits" gave.`)
      }
      const unknown = BigInt(bits) & ~known
      if (unknown) fail('UNKNOWN_BITS', `${bits} holds bits (${unknown}) that no member has. Restore the member, or clear them where they are stored.`)
      return createSet(BigInt(bits))
    },
  })
}
