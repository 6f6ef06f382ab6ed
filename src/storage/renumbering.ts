// Members that took each other's codes. No setting can help: each must get its recorded code back.
import type { Member } from '../model/members'
import type { Literal } from '../model/literal'
import type { Scalar } from '../runtime/core/data'
import { codesByName, type Move, recordedNames } from './compare'
import { hasBitsByValue, isLive, type LockedList } from './format'
import type { StoredList } from './stored-list'

/** A code to write out. It is absent where the lock can't tell which is right. */
export interface Assignment {
  member: Member
  code?: Scalar
}

/** Otherwise each name went from a code that is gone to one that is new, which is a rename. */
export function isRenumbering(moves: Move[], locked: LockedList, list: StoredList): boolean {
  const recorded = new Map(locked.codes.map(each => [each.code, each]))
  const isAnothers = ({ from, to }: Move): boolean => recorded.has(to) && recorded.get(to)!.renamedTo !== from
  return moves.some(move => list.codes.has(move.from) || isAnothers(move))
}

/** Returns a function that gives numbers which no row holds, or nothing when the codes are not numbers. */
function createNumbering(locked: LockedList, taken: Scalar[]): () => number | undefined {
  if (locked.type !== 'number') return () => undefined
  const isByValue = hasBitsByValue(locked)
  let last = (taken as number[]).reduce((a, b) => Math.max(a, b), 0)
  return () => last = isByValue ? 2 ** Math.floor(Math.log2(last || 0.5) + 1) : Math.floor(last) + 1
}

export function findAssignments({ kind, members }: Literal, locked: LockedList, list: StoredList): Assignment[] {
  const recordedCodes = codesByName(recordedNames(locked))
  const currentCodes = codesByName(list.names)
  const allRecorded = new Set(locked.codes.map(each => each.code))

  /** The code that the lock has for the member, or the new one that `renamed` gives it. */
  function ownCodeOf({ code, writtenName = '' }: Member): Scalar | undefined {
    const [recorded, ...others] = recordedCodes.get(writtenName) ?? []
    if (recorded === undefined || others.length || currentCodes.get(writtenName)!.length > 1) return
    return !allRecorded.has(code) && list.meaningOf(recorded) === code ? code : recorded
  }

  const ownCodes = members.map(ownCodeOf)
  const owned = new Set<unknown>(ownCodes)
  // With a recorded member unaccounted for, a stranger may be that one under a new name.
  const isAccountedFor = (code: Scalar): boolean => owned.has(code) || owned.has(list.meaningOf(code))
  const areStrangersNew = locked.codes.filter(isLive).every(({ code }) => isAccountedFor(code))
  const keptNewCodes = members.filter(({ code }, at) => (ownCodes[at] ?? code) === code).map(member => member.code)
  const nextNumber = createNumbering(locked, [...allRecorded, ...keptNewCodes, ...list.settings.removed ?? []])

  const assignments = members.map((member, at): Assignment => {
    if (ownCodes[at] !== undefined || !areStrangersNew) return { member, code: ownCodes[at] }
    return { member, code: allRecorded.has(member.code) ? nextNumber() : member.code }
  })
  const changes = ({ member, code }: Assignment): boolean => member.code !== code
  // A TypeScript enum counts on from the last code that is written, so every later member needs its own.
  const mayCountOn = kind === 'enum' && locked.type === 'number'
  return mayCountOn ? assignments.slice(assignments.findIndex(changes)) : assignments.filter(changes)
}
