import { type Fields, isPlain } from '../data'
import { describe, pathTo } from '../text'
import { type Located, mostCommon, type Report } from './issue'

const MAX_MEMBERS = 50_000

/** A numeric TypeScript enum also maps each number back to its name. */
export function withoutReverseMapping(data: Fields): Fields {
  const isReverse = ([key, name]: [string, unknown]): boolean =>
    typeof name === 'string' && typeof data[name] === 'number' && `${data[name]}` === key
  return Object.fromEntries(Object.entries(data).filter(entry => !isReverse(entry)))
}

/** Checks that a list's members are alike, and returns them. A keyed option gains its `key`. */
export function checkMembers(list: object, path: string, report: Report): Located[] {
  const isArray = Array.isArray(list)
  const entries: [string | number, unknown][] = isArray ? [...list.entries()] : Object.entries(list)
  if (!entries.length || entries.length > MAX_MEMBERS) {
    report(path, `has ${entries.length} members, but a list has 1 to ${MAX_MEMBERS}`)
    return []
  }

  const typeOf = (member: unknown): string => isPlain(member) ? 'option' : typeof member
  const type = mostCommon(entries.map(([, member]) => typeOf(member)))
  const reject = (place: string, value: unknown, reason: string): void =>
    report(place, `is ${describe(value)}, but ${reason}`)

  return entries.map(([key, member]) => {
    const place = pathTo(path, key)
    if (!/string|number|option/.test(type)) reject(place, member, 'a list holds strings, numbers or options')
    else if (typeOf(member) !== type) reject(place, member, `other members are ${type}s`)
    if (isArray || !isPlain(member)) return [place, member]

    const option = { key, ...member }
    if (option.key !== key) reject(pathTo(place, 'key'), option.key, 'the property name is the key')
    return [place, option]
  })
}
