import { bitsBySetting, describeNonFlag, isSingleBit, MAX_FLAGS } from './bits'
import type { Scalar } from './data'
import { fail } from './error'
import { describeMissingFlags } from './flags-advice'
import { isList, type ListParts } from './literal/shapes'
import { codesOf, type Meta } from './meta'
import { describe } from './describe'
import { notAmong } from './nearest'
import type { LtrlList } from './types/list'
import type { NameOf } from './types/match'

/** An immutable set of a list's codes. It iterates in the list's order, over the codes that have one bit. */
export interface LtrlFlagSet<C extends Scalar> extends Iterable<C> {
  readonly bits: number
  /** For a code that combines several bits, the set must have them all. For `0`, the set must be empty. */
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

/** The list's `flags` setting. Only an enum of distinct powers of two needs none, since its values are its bits. */
function flagsOf({ index: { value, meta, codes }, extras }: ListParts): NonNullable<Meta['flags']> {
  if (meta.flags) return meta.flags
  const withRepeats = codesOf(value, meta)
  if (meta.kind === 'enum' && withRepeats.length === codes.length && codes.every(isSingleBit)) return 'value'
  return fail('INVALID_FLAGS', describeMissingFlags(withRepeats, extras))
}

function assignBits(list: unknown): Map<unknown, bigint> {
  if (!isList(list)) {
    fail('INVALID_FLAGS', `ltrlFlags was given ${describe(list)}. Pass a tuple, enum or congruent literal.`)
  }
  const flags = flagsOf(list['~parts']())
  const bits = bitsBySetting(list.codes, flags)

  // In production, `ltrl()` has not checked the setting against the codes.
  return new Map(list.codes.map((code) => {
    const bit = bits.get(code) ?? fail('INVALID_FLAGS', `${describe(code)} has no bit. Add it at the end of \`flags\`.`)
    if (bit >= 2 ** MAX_FLAGS) {
      fail('INVALID_FLAGS', `${describe(code)} is past the ${MAX_FLAGS} flags that a number holds. Split the list.`)
    }
    if (!Number.isInteger(bit) || bit < 0) fail('INVALID_FLAGS', `\`flags\` ${describeNonFlag(code, list.codes)}`)
    return [code, BigInt(bit)]
  }))
}

/** Sets of a list's codes, stored as one number. The list's `flags` setting says which bit each has. */
export function ltrlFlags<C extends Scalar>(list: Pick<LtrlList<C>, 'kind' | 'codes'>): LtrlFlags<C> {
  const bitByCode = assignBits(list)
  // The codes are read once, since a translated list may later follow another list.
  const { codes: allCodes } = list
  // Not `0n`, which makes Nitro warn in every build.
  const none = BigInt(0)
  const bitOf = (code: C): bigint => bitByCode.get(code) ?? fail('UNKNOWN_CODE', notAmong(code, 'a flag', allCodes))
  const maskOf = (codes: readonly C[]): bigint => codes.reduce((mask, code) => mask | bitOf(code), none)
  const known = maskOf(allCodes)
  const singleCodes = allCodes.filter(code => isSingleBit(Number(bitOf(code))))

  function createSet(mask: bigint): LtrlFlagSet<C> {
    function has(code: C): boolean {
      const bit = bitByCode.get(code)
      return bit ? (mask & bit) === bit : bit === mask
    }
    return Object.freeze({
      bits: Number(mask),
      has,
      with: (...codes: C[]) => createSet(mask | maskOf(codes)),
      without: (...codes: C[]) => createSet(mask & ~maskOf(codes)),
      toggle: (...codes: C[]) => createSet(mask ^ maskOf(codes)),
      toRecord: () => Object.fromEntries(allCodes.map(code => [code, has(code)])) as Record<NameOf<C>, boolean>,
      toJSON: () => Number(mask),
      [Symbol.iterator]: () => singleCodes.filter(has).values(),
    })
  }

  function from(bits: number | bigint | string): LtrlFlagSet<C> {
    if (typeof bits === 'object' || !/^\d{1,16}$/.test(String(bits))) {
      fail('UNKNOWN_BITS', `${describe(bits)} is not a set of flags. Pass the whole number that \`bits\` gave.`)
    }
    const unknown = BigInt(bits) & ~known
    const hint = 'Restore the member, or clear them where they are stored.'
    if (unknown) fail('UNKNOWN_BITS', `${bits} holds bits (${unknown}) that no member has. ${hint}`)
    return createSet(BigInt(bits))
  }

  return Object.freeze({ of: (...codes: C[]) => createSet(maskOf(codes)), from })
}
