import { bitsBySetting, findNonFlag, isSingleBit, MAX_FLAGS } from './bits'
import type { Scalar } from './data'
import { fail } from './error'
import type { Meta } from './meta'
import { describe, notAmong } from './text'
import type { NameOf } from './types/match'
import { warnOnce } from './warn'

/** An immutable set of a list's codes. It iterates in the list's order, over the codes that have one bit. */
export interface LtrlFlagSet<C extends Scalar> extends Iterable<C> {
  readonly bits: number
  /** A code that combines others is held when they all are, and `0` when nothing is. */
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

function warnIfValuesLookLikeBits(bits: Map<Scalar, number>, meta?: Meta): void {
  const codes = [...bits.keys()]
  // An option's `key` or `id` is not a value, and often just counts up.
  const areValues = (meta?.code ?? 'value') === 'value'
  const singles = codes.filter(isSingleBit).length
  const lookLikeBits = singles > 1 && singles * 2 >= codes.length && findNonFlag(codes) === undefined
  if (!areValues || !lookLikeBits || codes.every(code => bits.get(code) === code)) return
  warnOnce(`ltrlFlags gives the members ${codes.join(', ')} their bits by position, not by value. `
    + 'Set `flags: \'value\'` on the list to use the values, '
    + 'or `flags: \'position\'` to keep bits that are already stored.')
}

/** Without the `flags` setting: by value for an enum of distinct powers of two, else by position. */
function defaultBits(list: List<Scalar>, meta?: Meta): Map<Scalar, number> {
  const { codes } = list
  const hasRepeats = codes.length < [...list].length
  if (list.kind === 'enum' && !hasRepeats && codes.every(isSingleBit)) return bitsBySetting(codes, 'value')

  const bits = new Map(codes.map(code => [code, 2 ** list.indexOf(code as never)]))
  try {
    if (process.env.NODE_ENV !== 'production') warnIfValuesLookLikeBits(bits, meta)
  }
  catch {
    // A browser with no bundler has no `process`.
  }
  return bits
}

function assignBits(list: List<Scalar>): Map<unknown, bigint> {
  if (!list?.codes) {
    fail('INVALID_FLAGS', `ltrlFlags was given ${describe(list)}. Pass a tuple, enum or congruent literal.`)
  }
  const meta = (list as { '~ltrl'?: Meta })['~ltrl']
  const bits = meta?.flags ? bitsBySetting(list.codes, meta.flags) : defaultBits(list, meta)

  return new Map(list.codes.map((code) => {
    const bit = bits.get(code) ?? -1
    if (bit >= 2 ** MAX_FLAGS) {
      fail('INVALID_FLAGS', `${describe(code)} is past the ${MAX_FLAGS} flags that a number holds. Split the list.`)
    }
    if (!Number.isInteger(bit) || bit < 0) fail('INVALID_FLAGS', `${describe(code)} has no bit. Correct \`flags\`.`)
    return [code, BigInt(bit)]
  }))
}

/** Sets of a list's codes, stored as one number. The list's `flags` setting says which bit each has. */
export function ltrlFlags<C extends Scalar>(list: List<C>): LtrlFlags<C> {
  const bitByCode = assignBits(list)
  // Not `0n`, which makes Nitro warn in every build.
  const none = BigInt(0)
  const bitOf = (code: C): bigint => bitByCode.get(code) ?? fail('UNKNOWN_CODE', notAmong(code, 'a flag', list.codes))
  const maskOf = (codes: readonly C[]): bigint => codes.reduce((mask, code) => mask | bitOf(code), none)
  const known = maskOf(list.codes)
  const singleCodes = list.codes.filter(code => isSingleBit(Number(bitOf(code))))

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
      toRecord: () => Object.fromEntries(list.codes.map(code => [code, has(code)])) as Record<NameOf<C>, boolean>,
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
