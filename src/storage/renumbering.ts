// Members that took each other's codes. No setting can help: each must get its recorded code back.
import type { Member } from '../model/members'
import { isSingleBit } from '../runtime/core/bits'
import type { Scalar } from '../runtime/core/data'
import { codesByName, type Edit, type Move, recordedNames } from './compare'
import { isLive } from './format'
import { REMOVED } from './stored-list'

/** A code to write out. It is absent where the lock can't tell which is right. */
export interface Assignment {
  member: Member
  code?: Scalar
}

/** Otherwise each name went from a code that is gone to one that is new, which is a rename. */
export function isRenumbering({ locked, list, breaks: { movedNames, shared } }: Edit): boolean {
  const recorded = new Map(locked.codes.map(each => [each.code, each]))
  const isAnothers = ({ from, to }: Move): boolean => recorded.has(to) && recorded.get(to)!.renamedTo !== from
  return shared.length > 0 || movedNames.some(move => list.codes.has(move.from) || isAnothers(move))
}

/** Returns a function that gives a code which is none of `taken`: the next number or bit, or else the member's name. */
export function createFreeCodes({ locked, list }: Edit, taken: Scalar[]): (name?: string) => Scalar | undefined {
  const used = new Set([...locked.codes.map(each => each.code), ...list.settings.removed ?? [], ...taken])
  if (list.type !== 'number') return name => list.type === 'string' && !used.has(name!) ? name : undefined
  let last = [...used].filter(code => typeof code === 'number').reduce((a, b) => Math.max(a, b), 0)
  const isByValue = list.settings.flags === 'value'
  return () => last = isByValue ? 2 ** Math.floor(Math.log2(last || 0.5) + 1) : Math.floor(last) + 1
}

/** Leaves out the unions, since the lock doesn't say which members they are meant to combine. */
export function findAssignments(edit: Edit): Assignment[] {
  const { literal, locked, list } = edit
  const members = literal.members.filter(({ code }) => list.settings.flags !== 'value' || isSingleBit(code))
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
  const taken = new Set([...allRecorded, ...ownCodes])
  // With a recorded member unaccounted for, a stranger may be that one under a new name.
  const isKept = (name: string): boolean => [currentCodes, recordedCodes].every(codes => codes.get(name)?.length === 1)
  const areStrangersNew = locked.codes.filter(isLive)
    .every(({ code, names }) => list.meaningOf(code) === REMOVED || (names?.length && names.every(isKept)))
  const freeCode = createFreeCodes(edit, members.map(({ code }, at) => ownCodes[at] ?? code))

  const assignments = members.map((member, at): Assignment => {
    if (ownCodes[at] !== undefined || !areStrangersNew) return { member, code: ownCodes[at] }
    return { member, code: taken.has(member.code) ? freeCode(member.writtenName) : member.code }
  })
  const changes = ({ member, code }: Assignment): boolean => member.code !== code
  // A TypeScript enum counts on from the last code that is written, so every later member needs its own.
  const mayCountOn = literal.kind === 'enum' && list.type === 'number' && assignments.some(changes)
  return mayCountOn ? assignments.slice(assignments.findIndex(changes)) : assignments.filter(changes)
}
