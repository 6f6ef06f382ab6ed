// Remembers which files a read has looked at, to tell later whether a new read could give another result.
import { dirname } from 'pathe'
import { type Check, checkFile, checkTakeovers } from './file-checks'
import { listNames } from './list-names'

export interface Changes {
  files: Set<string>
  /** Gives the file that an import leads to. A new file can take it over, as `a.ts` does from `a.json`. */
  watchImport: (resolve: () => string | undefined) => string | undefined
  watchFile: (file: string) => void
  /** Lists the files whose names match, and watches that list. */
  watchList: (dir: string, pattern: RegExp) => string[]
  /** For an import that doesn't exist yet, where there is no file to watch. */
  watchEverything: () => void
  include: (other: Changes) => void
  hasChanged: () => boolean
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
