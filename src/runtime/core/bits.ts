import type { Scalar } from './data'
import type { Meta } from './meta'
import { describe } from './describe'

/** A number holds this many bits exactly. */
export const MAX_FLAGS = 53

export function isSingleBit(code: unknown): code is number {
  return typeof code === 'number' && /^10*$/.test(code.toString(2))
}

/** The union of the codes that are one bit each. */
function maskOf(codes: readonly Scalar[]): bigint {
  return codes.filter(isSingleBit).reduce((mask, code) => mask | BigInt(code), BigInt(0))
}

function isWithin(mask: bigint, code: Scalar): boolean {
  return Number.isSafeInteger(code) && !(BigInt(code) & ~mask)
}

/** The first code that `flags: 'value'` can't take: it is not 0, one bit, or a union of members that are one bit. */
export function findNonFlag(codes: readonly Scalar[]): Scalar | undefined {
  const mask = maskOf(codes)
  return codes.find(code => !isWithin(mask, code))
}

/** Whether the codes look like a backend's bits. Those may include a member such as `~0`, `1 << 31` or `0xFF`. */
export function couldBeBits(codes: readonly Scalar[]): boolean {
  const mask = maskOf(codes)
  const isWider = (code: Scalar): boolean => Number.isInteger(code) && (Number(code) < 0 || !(mask & ~BigInt(code)))
  return mask > 0 && codes.every(code => isWithin(mask, code) || isWider(code))
}

function adviseOnNonFlag(code: Scalar, codes: readonly Scalar[]): string {
  if (!Number.isInteger(code)) return 'Give each member its bit as its code'
  // JavaScript's bit operators give a negative number where bit 31 is set.
  const toUnsigned = (each: Scalar): number => Number(each) < 0 ? Number(each) >>> 0 : Number(each)
  const mask = maskOf(codes.map(toUnsigned))
  if (isWithin(mask, toUnsigned(code))) return `Write it as ${toUnsigned(code)}, which has the same bits and no sign`
  if (!(mask & ~BigInt(code))) return `If it stands for all of the other members, write it as ${mask}`
  return 'Add a member for each of its bits'
}

/** Says what is wrong with a code that `flags: 'value'` can't take. The message puts the setting's name before this. */
export function describeNonFlag(code: Scalar, codes: readonly Scalar[]): string {
  return `is 'value', but ${describe(code)} is not 0, a power of two or a union of members that are. `
    + `${adviseOnNonFlag(code, codes)}, or leave that member out of the list.`
}

/** Each code's bits under the `flags` setting. A code that an array leaves out has none. */
export function bitsBySetting(codes: readonly Scalar[], flags: NonNullable<Meta['flags']>): Map<Scalar, number> {
  if (flags === 'value') return new Map(codes.map(code => [code, Number(code)]))
  return new Map(codes.filter(code => flags.includes(code)).map(code => [code, 2 ** flags.indexOf(code)]))
}
