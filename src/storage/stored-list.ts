// What a list's codes, bits and names mean now.
import { groupPairs } from '../model/group'
import type { Member } from '../model/members'
import type { Literal } from '../model/literal'
import { bitsBySetting } from '../runtime/core/bits'
import { followRenames, resolveStorage } from '../runtime/core/check/resolve-storage'
import type { Scalar } from '../runtime/core/data'
import type { LtrlSettings } from '../runtime/core/types/input'
import type { LockedCode, LockedList } from './format'

export const REMOVED = Symbol('removed')

export interface StoredList {
  settings: LtrlSettings
  type: string
  codes: Set<Scalar>
  /** Each code's bits. It is empty if the list has no `flags`. */
  bits: Map<Scalar, number>
  /** The names of each code's members. A code whose members have no name is left out. */
  names: Map<Scalar, string[]>
  /** The code that a stored one is read as. `undefined` when nothing says what became of it. */
  meaningOf: (code: Scalar) => Scalar | typeof REMOVED | undefined
}

function toNamedCode({ code, writtenName }: Member): [Scalar, string][] {
  return writtenName ? [[code, writtenName]] : []
}

export function toStoredList({ members, settings }: Literal, locked?: LockedList): StoredList {
  const allCodes = members.map(member => member.code)
  const codes = new Set(allCodes)
  const { flags } = resolveStorage(settings, allCodes)
  const bits = flags ? bitsBySetting([...codes], flags) : new Map()
  // A tuple may repeat an item.
  const names = new Map([...groupPairs(members.flatMap(toNamedCode))].map(([code, all]) => [code, [...new Set(all)]]))
  // The lock remembers a removal, so the setting can go once it is recorded.
  const recordedRemovals = locked?.codes.filter(each => each.removed).map(each => each.code) ?? []
  const removed = new Set([...settings.removed ?? [], ...recordedRemovals])
  const follow = followRenames(settings.renamed)

  function meaningOf(code: Scalar): ReturnType<StoredList['meaningOf']> {
    const last = codes.has(code) ? code : follow(code)
    if (codes.has(last)) return last
    return removed.has(last) ? REMOVED : undefined
  }
  return { settings, type: typeof allCodes[0], codes, bits, names, meaningOf }
}

/** The names that a recorded code is now read as. */
export function ownersOf({ code }: LockedCode, list: StoredList): string[] {
  return list.names.get(list.meaningOf(code) as Scalar) ?? []
}

/** The lock's entry for a list that breaks nothing. */
export function record({ settings, type, codes, bits, names, meaningOf }: StoredList, locked?: LockedList): LockedList {
  const recordedBits = new Map(locked?.codes.map(({ code, bit }) => [code, bit]))
  const renamed = settings.renamed?.map(rename => rename.from) ?? []
  const known = new Set([...codes, ...renamed, ...settings.removed ?? [], ...recordedBits.keys()])

  function toLocked(code: Scalar): LockedCode {
    const meaning = meaningOf(code)
    if (meaning === REMOVED) return { code, bit: recordedBits.get(code), removed: true }
    return meaning === code ? { code, bit: bits.get(code), names: names.get(code) } : { code, renamedTo: meaning }
  }
  return { type, codes: [...known].map(toLocked) }
}
