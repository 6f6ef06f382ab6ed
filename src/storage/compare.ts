// Compares a list with what the lock recorded.
import { groupPairs } from '../model/group'
import type { Literal } from '../model/literal'
import type { Scalar } from '../runtime/core/data'
import { hasBits, type LockedCode, type LockedList } from './format'
import { REMOVED, type StoredList } from './stored-list'

/** A name that left its recorded code and turned up on another. */
export interface Move {
  name: string
  from: Scalar
  to: Scalar
  /** False when several members share the name, since `to` may then be the code of a different member. */
  isCertain: boolean
}

/** What would break stored rows, by what happened to their codes. */
export interface Breaks {
  gone: LockedCode[]
  /** Codes that were retired, and that are now read as something else. */
  reused: LockedCode[]
  movedBits: LockedCode[]
  /** Codes that were removed, and whose bit now belongs to another code. */
  reusedBits: LockedCode[]
  movedNames: Move[]
  /** Codes that now lead to a code with several members, where the lock doesn't name one of those members. */
  shared: LockedCode[]
  /** New codes to which `flags` gives no bit. They can't simply go at the end, which may be a removed code's place. */
  unplaced: Scalar[]
}

/** One edit, with all that is known of it. */
export interface Edit {
  literal: Literal
  locked: LockedList
  list: StoredList
  breaks: Breaks
}

export function codesByName(named: Iterable<readonly [Scalar, string[] | undefined]>): Map<string, Scalar[]> {
  return groupPairs([...named].flatMap(([code, names = []]) => names.map(name => [name, code] as const)))
}

export function recordedNames({ codes }: LockedList): Map<Scalar, string[] | undefined> {
  return new Map(codes.map(({ code, names }) => [code, names]))
}

function findMoves(locked: LockedList, list: StoredList): Move[] {
  const recorded = recordedNames(locked)
  const holdersOf = codesByName(list.names)

  /**
   * Returns the code that a member should have. A rename may join one member to another, but may not push that other
   * member off its code.
   */
  function rightfulCodeOf(code: Scalar): unknown {
    const meaning = list.meaningOf(code) as Scalar
    const owners = meaning === code ? [] : recorded.get(meaning) ?? []
    const pushesOff = owners.length > 0 && !owners.some(name => list.names.get(meaning)?.includes(name))
    return pushesOff ? undefined : meaning
  }

  return [...codesByName(recorded)].flatMap(([name, recordedCodes]) => {
    const holders = new Set<unknown>(holdersOf.get(name))
    const rightful = new Set(recordedCodes.map(rightfulCodeOf))
    const left = recordedCodes.filter(code => !holders.has(rightfulCodeOf(code)))
    const arrived = holdersOf.get(name)?.filter(code => !rightful.has(code)) ?? []
    const isCertain = recordedCodes.length === 1 && holders.size === 1
    return arrived.length ? left.map(from => ({ name, from, to: arrived[0]!, isCertain })) : []
  })
}

/**
 * An intended alias looks just like a new enum member that got a used number by accident. So a second name for a code
 * is allowed only if the lock lists it.
 */
function findShared(locked: LockedList, list: StoredList): LockedCode[] {
  const recorded = recordedNames(locked)
  return locked.codes.filter(({ code, names }) => {
    const meaning = list.meaningOf(code) as Scalar
    const owners = list.names.get(meaning) ?? []
    const hasOwnLine = meaning !== code && recorded.get(meaning)?.length
    return names?.length && !hasOwnLine && owners.length > 1 && owners.some(name => !names.includes(name))
  })
}

export function findBreaks(locked: LockedList, list: StoredList): Breaks {
  const { bits, meaningOf } = list
  const unplaced = list.settings.flags && hasBits(locked) ? [...list.codes].filter(code => !bits.has(code)) : []
  const movedNames = findMoves(locked, list)
  const shared = findShared(locked, list)
  const breaks: Breaks = { gone: [], reused: [], movedBits: [], reusedBits: [], movedNames, shared, unplaced }
  const usedBits = new Set(bits.values())

  for (const recorded of locked.codes) {
    const { code, bit, renamedTo, removed } = recorded
    const meaning = meaningOf(code)
    if (meaning === undefined) breaks.gone.push(recorded)
    else if (meaning === REMOVED) {
      if (usedBits.has(bit!)) breaks.reusedBits.push(recorded)
    }
    else if (removed || (renamedTo !== undefined && meaning !== meaningOf(renamedTo))) breaks.reused.push(recorded)
    else if (bit !== undefined && bit !== bits.get(meaning)) breaks.movedBits.push(recorded)
  }
  return breaks
}

/**
 * Splits the reused codes into those that are in the list again, and those that `renamed` now leads to a different
 * code.
 */
export function splitReused({ list, breaks: { reused } }: Edit): { revived: LockedCode[], redirected: LockedCode[] } {
  return {
    revived: reused.filter(({ code }) => list.codes.has(code)),
    redirected: reused.filter(({ code }) => !list.codes.has(code)),
  }
}

export function hasBreaks(breaks: Breaks): boolean {
  return Object.values(breaks).some(found => found.length > 0)
}
