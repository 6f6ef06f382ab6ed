// Remembers what a pass over the disk looked at, to tell later whether another could give another result.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, type Stats, statSync } from 'node:fs'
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

/** A drive's clock may move in steps of up to two seconds. Within a step, a second edit leaves the same times. */
const CLOCK_STEP_MS = 3000
/** No source may be larger, so nothing is gained by reading more. */
const MAX_COMPARED_BYTES = 16 * 1024 * 1024

function statsOf(path: string): Stats | undefined {
  return attempt(() => statSync(path, { throwIfNoEntry: false }))
}

/** A tool that copies a file may restore its `mtime`, but can't restore its `ctime`. */
function stampOf(stats?: Stats): string {
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`
}

/** Whether the last change is so recent that another could leave the same stamp. */
function isRecent(stats?: Stats): boolean {
  return stats !== undefined && Math.abs(Date.now() - stats.mtimeMs) < CLOCK_STEP_MS
}

function hashOf(file: string): string | undefined {
  return attempt(() => createHash('sha256').update(readFileSync(file)).digest('hex'))
}

/** Compares the file's stamp, and its contents too for as long as the stamp can't be trusted. */
function checkFile(file: string): Check {
  const stats = statsOf(file)
  const stamp = stampOf(stats)
  const isComparable = stats?.isFile() && stats.size <= MAX_COMPARED_BYTES
  let hash = isComparable && isRecent(stats) ? hashOf(file) : undefined
  return () => {
    if (stampOf(statsOf(file)) !== stamp) return true
    if (hash === undefined) return false
    const isLastComparison = !isRecent(stats)
    if (hashOf(file) !== hash) return true
    if (isLastComparison) hash = undefined
    return false
  }
}

export function listNames(dir: string, pattern: RegExp): string[] {
  const entries = attempt(() => readdirSync(dir, { withFileTypes: true })) ?? []
  return entries.filter(entry => !entry.isDirectory() && pattern.test(entry.name)).map(entry => entry.name).sort()
}

/** Whether Node may hold an older copy of the file, since it keeps an import for the life of the process. */
export function isNewerThanProcess(file: string): boolean {
  return (statsOf(file)?.ctimeMs ?? Infinity) > performance.timeOrigin
}

/** Resolving is slow, so it waits for a change in the folders where a rival of `a.json` or `a/index.ts` would be. */
function checkTakeovers(dir: string, importChecks: Check[]): Check {
  const folders = [dir, dirname(dir)]
  let confirmedStamps: string | undefined
  return () => {
    const stats = folders.map(statsOf)
    const stamps = stats.map(stampOf).join()
    const isTrusted = !stats.some(isRecent)
    if (stamps !== confirmedStamps && importChecks.some(check => check())) return true
    if (isTrusted) confirmedStamps = stamps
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
      checks.push(checkFile(file))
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
