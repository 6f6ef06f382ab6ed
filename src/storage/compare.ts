// Compares what a list's codes and bits mean now with what the lock recorded.
import { bitsBySetting, isSingleBit } from '../runtime/core/bits'
import { type Checked, codesOf } from '../runtime/core/check/index'
import { followRenames, resolveStorage } from '../runtime/core/check/resolve-storage'
import type { Scalar } from '../runtime/core/data'
import type { LtrlSettings } from '../runtime/core/types/input'
import type { LockedCode, LockedList } from './format'

export const REMOVED = Symbol('removed')

export interface StoredList {
  settings: LtrlSettings
  type: string
  codes: Set<Scalar>
  /** For the codes that are one bit. Empty without `flags`. */
  bits: Map<Scalar, number>
  /** The code that a stored one is read as. `undefined` when nothing says what became of it. */
  meaningOf: (code: Scalar) => Scalar | typeof REMOVED | undefined
}

/** The recorded codes whose stored rows would break, by what happened to them. */
export interface Breaks {
  gone: LockedCode[]
  /** Retired, and now read as something else. */
  reused: LockedCode[]
  moved: LockedCode[]
  /** Removed, and their bit now belongs to another code. */
  reusedBits: LockedCode[]
}

export function isStored({ stored, flags }: LtrlSettings): boolean {
  return Boolean(stored || flags)
}

export function toStoredList(checked: Checked, settings: LtrlSettings, locked?: LockedList): StoredList {
  const allCodes = codesOf(checked)
  const codes = new Set(allCodes)
  const { flags } = resolveStorage(settings, allCodes)
  const bits = flags ? [...bitsBySetting([...codes], flags)].filter(([, bit]) => isSingleBit(bit)) : []
  // The lock remembers a removal, so the setting can go once it is recorded.
  const recordedRemovals = locked?.codes.filter(each => each.removed).map(each => each.code) ?? []
  const removed = new Set([...settings.removed ?? [], ...recordedRemovals])
  const follow = followRenames(settings.renamed)

  function meaningOf(code: Scalar): ReturnType<StoredList['meaningOf']> {
    const last = codes.has(code) ? code : follow(code)
    if (codes.has(last)) return last
    return removed.has(last) ? REMOVED : undefined
  }
  return { settings, type: typeof allCodes[0], codes, bits: new Map(bits), meaningOf }
}

export function findBreaks(locked: LockedList, { bits, meaningOf }: StoredList): Breaks {
  const breaks: Breaks = { gone: [], reused: [], moved: [], reusedBits: [] }
  const usedBits = new Set(bits.values())

  for (const recorded of locked.codes) {
    const { code, bit, renamedTo, removed } = recorded
    const meaning = meaningOf(code)
    if (meaning === undefined) breaks.gone.push(recorded)
    else if (meaning === REMOVED) {
      if (usedBits.has(bit!)) breaks.reusedBits.push(recorded)
    }
    else if (removed || (renamedTo !== undefined && meaning !== meaningOf(renamedTo))) breaks.reused.push(recorded)
    else if (bit !== undefined && bit !== bits.get(meaning)) breaks.moved.push(recorded)
  }
  return breaks
}

export function hasBreaks(breaks: Breaks): boolean {
  return Object.values(breaks).some(codes => codes.length > 0)
}

/** The lock's entry for a list that breaks nothing. */
export function record({ settings, type, codes, bits, meaningOf }: StoredList, locked?: LockedList): LockedList {
  const recordedBits = new Map(locked?.codes.map(({ code, bit }) => [code, bit]))
  const renamed = settings.renamed?.map(rename => rename.from) ?? []
  const known = new Set([...codes, ...renamed, ...settings.removed ?? [], ...recordedBits.keys()])

  function toLocked(code: Scalar): LockedCode {
    const meaning = meaningOf(code)
    if (meaning === REMOVED) return { code, bit: recordedBits.get(code), removed: true }
    return meaning === code ? { code, bit: bits.get(code) } : { code, renamedTo: meaning }
  }
  return { type, codes: [...known].map(toLocked) }
}
