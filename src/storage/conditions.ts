// The conditions under which a line of advice is right. They use the list's own names and codes, so that a person can
// check them.
import { quoteKey } from '../model/issue'
import { isSingleBit } from '../runtime/core/bits'
import type { Scalar } from '../runtime/core/data'
import { describe, listSome } from '../runtime/core/describe'
import type { Edit } from './compare'
import { BLANK, type Fix } from './fixes'
import type { LockedCode } from './format'
import { ownersOf, type StoredList } from './stored-list'

/** A person has to check or type each of them, so far more are listed than elsewhere. */
const MAX_LISTED = 100

export const listAll = (texts: string[]): string => listSome(texts, MAX_LISTED)
export const listAllValues = (values: unknown[]): string => listAll(values.map(describe))
export const codesOf = (recorded: LockedCode[]): Scalar[] => recorded.map(each => each.code)
export const when = (...facts: (string | false)[]): string => `If ${facts.filter(Boolean).join(', and ')}`

export function withBit(value: unknown, bit: number | undefined): string {
  return describe(value) + (bit === undefined ? '' : ` (bit ${bit})`)
}

/** Lists what a row may hold for these members: their codes, and their bits if they have any. */
export function codesOrBits(recorded: LockedCode[]): string {
  const bits = recorded.flatMap(({ bit }) => bit ?? [])
  const orBits = bits.length ? ` or the ${bits.length > 1 ? 'bits' : 'bit'} ${listAllValues(bits)}` : ''
  return listAllValues(codesOf(recorded)) + orBits
}

export function areNew(members: unknown[]): string | false {
  return members.length > 0 && `${listAllValues(members)} ${members.length > 1 ? 'are new members' : 'is a new member'}`
}

/** `held` is what rows hold for each of the members. */
export function areStillHeldAs(members: unknown[], held: string[]): string | false {
  const verb = members.length > 1 ? 'are still the members' : 'is still the member'
  return members.length > 0 && `${listAllValues(members)} ${verb} that rows hold as ${listAll(held)}`
}

function hasNewCode([from, to]: [Scalar, Scalar]): string {
  const isKnown = to !== BLANK
  if (typeof from === 'string') return `${describe(from)} is now called ${isKnown ? describe(to) : 'something else'}`
  return `the member that had ${from} now has ${isKnown ? to : 'another code'}`
}

/** The condition that the member with this code is still the same one, and only its name has changed. */
export function wasReworded(recorded: LockedCode, list: StoredList): string[] {
  const { bit, names = [] } = recorded
  const now = ownersOf(recorded, list)
  const fate = now.length ? `called ${listAllValues(now)}` : 'the name of another member'
  return names.filter(name => !now.includes(name)).map(name => `${withBit(name, bit)} is now ${fate}`)
}

/**
 * The condition that says which bits each union stands for, whether it had them before or has them now. A row that
 * holds those bits has that union.
 */
export function areMeantAs(unions: LockedCode[], list: StoredList): string[] {
  const involved = new Set(unions.flatMap(({ code, names = [] }) => [...names, ...list.names.get(code) ?? []]))
  const named = [...list.names].flatMap(([code, names]) => names.map(name => ({ name, code })))

  return named.filter(({ name }) => involved.has(name)).map(({ name, code }) => {
    const holds = (bit: number): boolean => Math.floor(Number(code) / bit) % 2 === 1
    const parts = named.filter(each => each.name !== name && isSingleBit(each.code) && holds(each.code))
    const alone = code ? 'a new flag that no row has yet' : 'no flag at all'
    return `${describe(name)} is meant as ${parts.map(each => describe(each.name)).join(' + ') || alone}`
  })
}

export function conditionOf({ renames, retired, settings }: Fix, edit: Edit): string {
  const { literal, locked, list, breaks: { movedBits } } = edit
  const moved = settings.flags ? movedBits : []
  const facts = [
    renames.length > 0 && listAll(renames.map(hasNewCode)),
    retired.length > 0 && `no row holds ${codesOrBits(retired)} any more`,
    areStillHeldAs(moved.map(({ code }) => list.meaningOf(code)), moved.map(({ bit }) => `bit ${bit}`)),
  ]
  if (facts.some(Boolean)) return when(...facts)

  const recorded = new Set(locked.codes.map(({ code }) => list.meaningOf(code)))
  const added = settings.flags ? [...list.codes].filter(code => !recorded.has(code)) : []
  return when(areNew(added) || `rows hold codes of ${quoteKey(literal.key)}`)
}
