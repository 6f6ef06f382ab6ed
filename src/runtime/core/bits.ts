import type { Scalar } from './data'
import type { Meta } from './meta'

/** A number holds this many bits exactly. */
export const MAX_FLAGS = 53

export function isSingleBit(code: unknown): code is number {
  return typeof code === 'number' && /^10*$/.test(code.toString(2))
}

/** The first code that `flags: 'value'` can't take: it is not 0, one bit, or a union of members that are one bit. */
export function findNonFlag(codes: readonly Scalar[]): Scalar | undefined {
  const singles = codes.filter(isSingleBit).reduce((mask, code) => mask | BigInt(code), BigInt(0))
  return codes.find(code => !Number.isSafeInteger(code) || (BigInt(code) & ~singles))
}

/** Each code's bits under the `flags` setting. A code that an array leaves out has none. */
export function bitsBySetting(codes: readonly Scalar[], flags: NonNullable<Meta['flags']>): Map<Scalar, number> {
  if (flags === 'value') return new Map(codes.map(code => [code, Number(code)]))
  return new Map(codes.filter(code => flags.includes(code)).map(code => [code, 2 ** flags.indexOf(code)]))
}
