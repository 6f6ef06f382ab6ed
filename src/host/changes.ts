// Remembers what a pass over the disk looked at, to tell later whether another could give another result.
import { readdirSync, statSync } from 'node:fs'
import { dirname } from 'pathe'
import { attempt } from './attempt'

export interface Changes {
  files: Set<string>
  /** Gives the file that an import leads to. A new file can take it over, as `a.ts` does from `a.json`. */
  watchImport: (resolve: () => string | undefined) => string | undefined
  watchFile: (file: string) => void
  /** Lists the files whose names match, in the same order on every system, and watches that list. */
  watchList: (dir: string, pattern: RegExp) => string[]
  /** For an import that doesn't exist yet, where there is no file to watch. */
  watchEverything: () => void
  include: (other: Changes) => void
  hasChanged: () => boolean
}

type Check = () => boolean

function stampOf(file: string): string {
  const stats = attempt(() => statSync(file, { throwIfNoEntry: false }))
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs}`
}

export function listNames(dir: string, pattern: RegExp): string[] {
  const entries = attempt(() => readdirSync(dir, { withFileTypes: true })) ?? []
  return entries.filter(entry => !entry.isDirectory() && pattern.test(entry.name)).map(entry => entry.name).sort()
}

/** Whether Node may hold an older copy of the file, since it keeps an import for the life of the process. */
export function isNewerThanProcess(file: string): boolean {
  return (attempt(() => statSync(file))?.ctimeMs ?? Infinity) > performance.timeOrigin
}

/** Resolving is slow, so it waits for a change in the folders where a rival of `a.json` or `a/index.ts` would be. */
function checkTakeovers(dir: string, importChecks: Check[]): Check {
  const folders = [dir, dirname(dir)]
  let confirmedStamps: string | undefined
  return () => {
    const stamps = folders.map(stampOf).join()
    if (stamps !== confirmedStamps && importChecks.some(check => check())) return true
    confirmedStamps = stamps
    return false
  }
}

export function trackChanges(): Changes {
  const checks: Check[] = []
  const importChecksByDir = new Map<string, Check[]>()
  const files = new Set<string>()

  function importChecksIn(dir: string): Check[] {
    if (!importChecksByDir.has(dir)) {
      importChecksByDir.set(dir, [])
      checks.push(checkTakeovers(dir, importChecksByDir.get(dir)!))
    }
    return importChecksByDir.get(dir)!
  }

  return {
    files,
    watchImport(resolve) {
      const file = resolve()
      const ownChecks = file ? importChecksIn(dirname(file)) : checks
      ownChecks.push(() => resolve() !== file)
      return file
    },
    watchFile(file) {
      files.add(file)
      const stamp = stampOf(file)
      checks.push(() => stampOf(file) !== stamp)
    },
    watchList(dir, pattern) {
      const names = listNames(dir, pattern)
      checks.push(() => listNames(dir, pattern).join('/') !== names.join('/'))
      return names.map(name => `${dir}/${name}`)
    },
    watchEverything: () => void checks.push(() => true),
    include(other) {
      other.files.forEach(file => files.add(file))
      checks.push(other.hasChanged)
    },
    hasChanged: () => checks.some(check => check()),
  }
}
