import { type Fields, isObject, isPlain } from '../data'
import { describe, pathTo } from '../text'
import type { Report } from './issue'

export const MAX_DEPTH = 32
/** As many as a 16 MB file can spell out. Shared references could otherwise stand for billions. */
export const MAX_VALUES = 8_000_000

export const TOO_DEEP = `is nested more than ${MAX_DEPTH} deep`
export const TOO_LARGE = `holds more than ${MAX_VALUES} values`

export function checkJson(root: unknown, rootPath: string, report: Report): void {
  const parents: unknown[] = []
  const keys: (string | number)[] = []
  let budget = MAX_VALUES

  // A path is only spelled out for an issue, since that costs more than the check.
  const reject = (problem: string): void => report(keys.reduce(pathTo, rootPath), problem)

  function visit(value: unknown): void {
    if (!budget--) return report(rootPath, TOO_LARGE)
    if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return
    if (!Array.isArray(value) && !isPlain(value)) {
      return reject(`is ${isObject(value) ? `an instance of ${value.constructor?.name}` : describe(value)}`)
    }
    if (parents.includes(value)) return reject('contains itself')
    if (parents.length === MAX_DEPTH) return reject(TOO_DEEP)

    parents.push(value)
    // The spread drops hidden keys: jiti gives imported JSON a `default` that points at itself.
    for (const key of Array.isArray(value) ? value.keys() : Reflect.ownKeys({ ...value })) {
      if (budget < 0) return
      if (typeof key === 'symbol') {
        reject('has a symbol key')
        continue
      }
      keys.push(key)
      visit((value as Fields)[key])
      keys.pop()
    }
    parents.pop()
  }

  visit(root)
}
