// Checks that tell whether a file or a folder has changed since they were made.
import { createHash } from 'node:crypto'
import { readFileSync, type Stats, statSync } from 'node:fs'
import { dirname } from 'pathe'
import { attempt } from './attempt'

/** Returns true once something has changed. */
export type Check = () => boolean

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
export function checkFile(file: string): Check {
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

/** Whether Node may hold an older copy of the file, since it keeps an import for the life of the process. */
export function isNewerThanProcess(file: string): boolean {
  return (statsOf(file)?.ctimeMs ?? Infinity) > performance.timeOrigin
}

/**
 * Checks whether an import now leads to another file, as when `a.ts` appears beside `a.json`. Resolving is slow,
 * so the imports are resolved again only after a change in a folder where such a file could appear.
 */
export function checkTakeovers(dir: string, importChecks: Check[]): Check {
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
