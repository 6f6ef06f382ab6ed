// Advice for members that took each other's codes. No setting can help, since each must get its recorded code back.
import { isSingleBit } from '../runtime/core/bits'
import type { Scalar } from '../runtime/core/data'
import { codesByName, type Edit, type Move, recordedNames } from './compare'
import { isLive } from './format'
import { REMOVED } from './stored-list'

export type Assignment = [name: string, code: Scalar]

/**
 * Whether members took each other's codes. If each name went from a lost code to a new one, that is a rename instead.
 */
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

/** Whether each member is known for certain: either the lock has it under the same name, or it is new. */
function isEveryMemberKnown({ literal, locked, list }: Edit): boolean {
  const recordedCodes = codesByName(recordedNames(locked))
  const currentCodes = codesByName(list.names)
  const expected = locked.codes.filter(each => isLive(each) && list.meaningOf(each.code) !== REMOVED)
  // A member that is missing may be here under a new name.
  const isNoneMissing = expected.every(({ names }) => names?.length && names.every(name => currentCodes.has(name)))

  return literal.members.every(({ writtenName = '' }) => {
    if (currentCodes.get(writtenName)?.length !== 1) return false
    return recordedCodes.has(writtenName) ? recordedCodes.get(writtenName)!.length === 1 : isNoneMissing
  })
}

/**
 * Returns the codes that the user must write out. It returns none unless every member's code is certain, and a union's
 * is not, since the lock doesn't say what it combines.
 */
export function findAssignments(edit: Edit): Assignment[] {
  const { literal: { kind, members }, locked, list } = edit
  const hasUnion = list.settings.flags === 'value' && members.some(({ code }) => code && !isSingleBit(code))
  if (hasUnion || !isEveryMemberKnown(edit)) return []
  const recordedCodes = codesByName(recordedNames(locked))
  const names = members.map(member => member.writtenName!)

  // A member's own code is the one that the lock has for it, or the new one that `renamed` gives it.
  const allRecorded = new Set(locked.codes.map(each => each.code))
  const ownCodes = members.map(({ code }, at) => {
    const recorded = recordedCodes.get(names[at]!)?.[0]
    return recorded !== undefined && !allRecorded.has(code) && list.meaningOf(recorded) === code ? code : recorded
  })
  const taken = new Set([...allRecorded, ...ownCodes])
  const freeCode = createFreeCodes(edit, members.map(({ code }, at) => ownCodes[at] ?? code))
  const codes = members.map(({ code }, at) => {
    const given = ownCodes[at] ?? (taken.has(code) ? freeCode(names[at]) : code)
    taken.add(given)
    return given
  })
  if (codes.includes(undefined)) return []

  // A TypeScript enum counts on from the last number that is written, so every later member needs its number written
  // too.
  const changes = members.map(({ code }, at) => code !== codes[at])
  const first = kind === 'enum' && list.type === 'number' && changes.includes(true) ? changes.indexOf(true) : Infinity
  return names.flatMap((name, at): Assignment[] => changes[at] || at > first ? [[name, codes[at]!]] : [])
}
