import { copy, type Fields, isObject, isPlain } from './data'
import { type Data, identifierOf } from './kinds'
import { describe, pathTo } from './text'

const MAX_MEMBERS = 50_000
export const MAX_DEPTH = 32
/** As many as a 16 MB file can spell out. Shared references could otherwise stand for billions. */
export const MAX_VALUES = 8_000_000
/** Naming every field that each option lacks would take quadratic time. */
const MAX_MISSING = 20

export type Report = (path: string, found: string, mend: string) => void
type Member = [path: string, value: unknown]

/** Returns false when the value is too large to look at further. */
function checkJson(root: unknown, rootPath: string, report: Report): boolean {
  const parents: unknown[] = []
  let budget = MAX_VALUES

  function visit(value: unknown, path: string): void {
    if (!budget--) return report(rootPath, `more than ${MAX_VALUES} values`, 'Split it')
    if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return
    if (!Array.isArray(value) && !isPlain(value)) {
      return report(path, isObject(value) ? `an instance of ${value.constructor?.name}` : describe(value), 'Write plain JSON data')
    }
    if (parents.includes(value)) return report(path, 'a cycle', 'Refer to it by its code')
    if (parents.length === MAX_DEPTH) return report(path, `nesting more than ${MAX_DEPTH} deep`, 'Flatten it')
    parents.push(value)
    for (const key of Array.isArray(value) ? value.keys() : Reflect.ownKeys(value)) {
      if (budget < 0) return
      if (typeof key !== 'symbol') visit((value as Fields)[key], pathTo(path, key))
      else if ({}.propertyIsEnumerable.call(value, key)) report(path, 'a symbol key', 'Use a string')
    }
    parents.pop()
  }

  visit(root, rootPath)
  return budget >= 0
}

/** The most common value, the earlier on a tie, so that the odd one out gets the blame. */
function commonest<T>(values: T[]): T | undefined {
  const counts = new Map<T, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0]
}

function checkCodes(codes: Member[], report: Report): void {
  const type = commonest(codes.map(([, code]) => typeof code)) === 'number' ? 'number' : 'string'
  for (const [path, code] of codes) {
    if (typeof code !== type) report(path, describe(code), `Use a ${type}: codes are all strings or all numbers`)
  }
}

function checkOptions(members: Member[], report: Report): void {
  const options = members.filter((member): member is [string, Fields] => {
    if (!isPlain(member[1])) report(member[0], describe(member[1]), 'Write an object like the other options')
    return isPlain(member[1])
  })
  const fieldsOf = (option: Fields): string[] => Object.keys(option).filter(field => field !== 'disabled' && field !== 'deprecated')
  const fields: string[] = JSON.parse(commonest(options.map(([, option]) => JSON.stringify(fieldsOf(option).sort())))!)
  const expected = new Set(fields)
  const id = identifierOf(fields)
  const ids: Member[] = []
  const firstUse = new Map<unknown, string>()

  if (!id) report(options[0]![0], 'no identifier', 'Give every option a key, an id or a value')
  for (const [path, option] of options) {
    for (const field of fieldsOf(option)) {
      if (!expected.has(field)) report(pathTo(path, field), 'a stray field', 'Rename it, remove it or give it to every option')
    }
    let missing = 0
    for (const field of fields) {
      const place = pathTo(path, field)
      const value = option[field]
      if (!Object.hasOwn(option, field)) {
        report(place, 'a missing field', 'Add it, like the other options')
        if (++missing === MAX_MISSING) break
      }
      else if (field === 'label' && typeof value !== 'string') report(place, describe(value), 'Use a string')
      else if (field === id) {
        ids.push([place, value])
        if (firstUse.has(value)) report(place, `${describe(value)}, a repeat of ${firstUse.get(value)}`, 'Make each identifier unique')
        else firstUse.set(value, place)
      }
    }
  }
  checkCodes(ids, report)
}

/**
 * The one definition of a literal, for the build and for `ltrl()`.
 * Reports every fault, and returns a copy of the data when there is none.
 */
export function checkLiteral(value: unknown, path: string, onFault: Report): Data | undefined {
  let sound = true
  const report: Report = (...fault) => {
    sound = false
    onFault(...fault)
  }

  if (value === null) report(path, 'null', 'Give it a value, or remove it')
  if (!Array.isArray(value) && !isPlain(value)) {
    checkJson(value, path, report)
    return sound ? value as Data : undefined
  }

  const isArray = Array.isArray(value)
  const size = (isArray ? value : Object.keys(value)).length
  if (!size || size > MAX_MEMBERS) {
    report(path, `${size} members`, `Give it 1 to ${MAX_MEMBERS}`)
    return
  }
  if (!checkJson(value, path, report)) return

  const entries: [string | number, unknown][] = isArray ? [...value.entries()] : Object.entries(value)
  const hasOptions = commonest(entries.map(([, member]) => isPlain(member)))
  const isKeyed = hasOptions && !isArray
  const members = entries.map(([key, member]): Member => {
    const place = pathTo(path, key)
    if (!isKeyed || !isPlain(member)) return [place, member]
    const option = { key, ...member }
    if (option.key !== key) report(`${place}.key`, describe(option.key), 'Remove it: the property name is the key')
    return [place, option]
  })
  if (hasOptions) checkOptions(members, report)
  else checkCodes(members, report)
  return sound ? copy(isKeyed ? members.map(([, option]) => option) : value) as Data : undefined
}
