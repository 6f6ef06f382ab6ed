// Pairs a lost code with the new one that took its place. Only evidence counts, and spelling is none.
import type { Scalar } from '../runtime/core/data'
import { type Breaks, codesByName, recordedNames } from './compare'
import type { LockedCode, LockedList } from './format'
import type { StoredList } from './stored-list'

/** The new code for each of `lost` that has one. */
export function pairLostCodes(
  lost: LockedCode[],
  locked: LockedList,
  list: StoredList,
  { movedNames, movedBits }: Breaks,
): Map<Scalar, Scalar> {
  const lostCodes = new Set(lost.map(each => each.code))
  const pairs = new Map(movedNames.filter(move => move.isCertain).map(({ from, to }) => [from, to]))

  // Where a known name is in play, it alone may speak.
  const knownNames = codesByName(recordedNames(locked))
  const withMovedName = new Set(movedNames.map(move => move.from))
  const taken = new Set(locked.codes.filter(({ code }) => !lostCodes.has(code)).map(({ code }) => list.meaningOf(code)))
  const isUnknown = (code: Scalar): boolean => !list.names.get(code)?.some(name => knownNames.has(name))
  const added = [...list.codes].filter(code => !taken.has(code) && isUnknown(code))
  const unpaired = lost.filter(({ code }) => !withMovedName.has(code))

  // Once members have shifted, or a new one stands among them, a bit says nothing about who had it.
  const isInPlace = !movedBits.length && added.length === unpaired.length
  const addedByBit = new Map(!isInPlace ? [] : added.map(code => [list.bits.get(code), code]))
  const isOnlyPair = lost.length === 1 && added.length === 1
  for (const { code, bit } of unpaired) {
    const withSameBit = bit === undefined ? undefined : addedByBit.get(bit)
    const to = isOnlyPair ? added[0] : withSameBit
    if (to !== undefined) pairs.set(code, to)
  }
  return pairs
}
