import { type Fields, isPlain, isUnsafeInteger } from '../data'
import { mostCommon } from './count'
import type { Located, Report } from './issue'

export const MAX_MEMBERS = 50_000
const MEMBER_TYPES = ['string', 'number', 'option']

/** A numeric TypeScript enum also maps each number back to its name. */
export function withoutReverseMapping(data: Fields): Fields {
  const isReverse = ([key, name]: [string, unknown]): boolean =>
    typeof name === 'string' && typeof data[name] === 'number' && `${data[name]}` === key
  return Object.fromEntries(Object.entries(data).filter(entry => !isReverse(entry)))
}

/** Checks that a list's members are alike, and returns them. A keyed option gains its `key`. */
export function checkMembers(list: object, report: Report): Located[] {
  const isArray = Array.isArray(list)
  // Counted first, since the entries of a huge array would fill the heap.
  const count = (isArray ? list : Object.keys(list)).length
  if (!count || count > MAX_MEMBERS) {
    report({ kind: 'member-count', path: [], count })
    return []
  }

  const members: Located[] = isArray ? [...list.entries()] : Object.entries(list)
  const typeOf = (member: unknown): string => isPlain(member) ? 'option' : typeof member
  const expected = mostCommon(members.flatMap(([, member]) => member === null ? [] : typeOf(member))) ?? ''

  return members.map(([key, value]) => {
    if (!MEMBER_TYPES.includes(expected)) report({ kind: 'not-a-member', path: [key], value })
    else if (typeOf(value) !== expected) report({ kind: 'member-type', path: [key], value, expected })
    else if (isUnsafeInteger(value)) report({ kind: 'unsafe-code', path: [key] })
    if (isArray || !isPlain(value)) return [key, value]

    const option = { key, ...value }
    if (option.key !== key) report({ kind: 'own-key', path: [key, 'key'], value: option.key })
    return [key, option]
  })
}
