import { readdirSync } from 'node:fs'
import { attempt } from './attempt'

/** Returns the folder's files whose names match, in the same order on every system. */
export function listNames(dir: string, pattern: RegExp): string[] {
  const entries = attempt(() => readdirSync(dir, { withFileTypes: true })) ?? []
  return entries.filter(entry => !entry.isDirectory() && pattern.test(entry.name)).map(entry => entry.name).sort()
}
