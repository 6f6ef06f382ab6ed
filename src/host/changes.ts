// Remembers what a pass over the disk looked at, to tell later whether another could give another result.
import { readdirSync, statSync } from 'node:fs'
import { attempt } from './attempt'

export interface Changes {
  files: Set<string>
  /** Gives the answer now, and asks again to see a change. */
  watchAnswer: <Answer extends string | undefined>(ask: () => Answer) => Answer
  watchFile: (file: string) => void
  /** Lists the files whose names match, in the same order on every system, and watches that list. */
  watchList: (dir: string, pattern: RegExp) => string[]
  /** For an import that doesn't exist yet, where there is no file to watch. */
  watchEverything: () => void
  include: (other: Changes) => void
  hasChanged: () => boolean
}

function stampOf(file: string): string {
  const stats = attempt(() => statSync(file))
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs}`
}

function listNames(dir: string, pattern: RegExp): string[] {
  const entries = attempt(() => readdirSync(dir, { withFileTypes: true })) ?? []
  return entries.filter(entry => !entry.isDirectory() && pattern.test(entry.name)).map(entry => entry.name).sort()
}

/** Whether Node may hold an older copy of the file, since it keeps an import for the life of the process. */
export function isNewerThanProcess(file: string): boolean {
  return (attempt(() => statSync(file))?.ctimeMs ?? Infinity) > performance.timeOrigin
}

export function trackChanges(): Changes {
  const checks: (() => boolean)[] = []
  const files = new Set<string>()

  const watchAnswer: Changes['watchAnswer'] = (ask) => {
    const answer = ask()
    checks.push(() => ask() !== answer)
    return answer
  }

  return {
    files,
    watchAnswer,
    watchFile(file) {
      files.add(file)
      watchAnswer(() => stampOf(file))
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
