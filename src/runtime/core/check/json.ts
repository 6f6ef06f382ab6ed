import { type Fields, isPlain } from '../data'
import type { Facts, Key, Report } from './issue'

export const MAX_DEPTH = 32
/** The most values that a 16 MB file can hold. Without a limit, shared references could stand for billions. */
export const MAX_VALUES = 8_000_000

export function checkJson(root: unknown, report: Report): void {
  const parents: unknown[] = []
  const keys: Key[] = []
  let visited = 0
  const reject = (facts: Facts): void => report({ ...facts, path: [...keys] })

  function visit(value: unknown): void {
    visited++
    if (visited > MAX_VALUES) return report({ kind: 'too-large', path: [] })
    if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return
    if (!Array.isArray(value) && !isPlain(value)) return reject({ kind: 'not-json', value })
    if (parents.includes(value)) return reject({ kind: 'cycle' })
    if (parents.length === MAX_DEPTH) return reject({ kind: 'too-deep' })

    parents.push(value)
    // The spread drops hidden keys: jiti gives imported JSON a `default` that points at itself.
    for (const key of Array.isArray(value) ? value.keys() : Reflect.ownKeys({ ...value })) {
      if (visited > MAX_VALUES) return
      if (typeof key === 'symbol') {
        reject({ kind: 'symbol-key' })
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
