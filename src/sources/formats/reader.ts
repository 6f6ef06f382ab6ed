import { readdirSync, statSync } from 'node:fs'
import { extname, relative } from 'pathe'
import { type Fault, messageOf } from '../../model/fault'
import { isPlain } from '../../runtime/core/data'
import { describe } from '../../runtime/core/text'
import { parseJson } from './json'
import type { Source } from '../merge'
import { defaultExport, importFresh, ScriptError } from './script'
import { FileFault, readText } from './text'
import { parseYaml } from './yaml'

const PARSERS: Record<string, (text: string) => unknown> = { '.json': parseJson, '.jsonc': parseJson, '.yaml': parseYaml, '.yml': parseYaml }

/** One pass over the disk. It gathers faults instead of throwing, and remembers what it looked at. */
export interface Reader {
  faults: Fault[]
  /** A path as messages and generated comments show it. */
  nameOf: (file: string) => string
  /** The files in a folder whose names match, in the same order on every system. */
  list: (dir: string, pattern: RegExp) => string[]
  /** A data file's value or a script's default export. `undefined` after a fault. */
  read: (file: string, settings?: { watch: boolean }) => Promise<unknown>
  /** The value as a source of entries. None when it is absent or faulty. */
  toSources: (name: string, value: unknown, path?: string) => Source[]
  /** Whether another pass could give another result. */
  isStale: () => boolean
}

function attempt<T>(look: () => T): T | undefined {
  try {
    return look()
  }
  catch {
    return undefined
  }
}

function fileStamp(file: string): string {
  const stats = attempt(() => statSync(file))
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeMs}`
}

export function createReader(rootDir: string, alias: Record<string, string> = {}): Reader {
  const faults: Fault[] = []
  const changeChecks: (() => boolean)[] = []
  const nameOf = (file: string): string => relative(rootDir, file)

  function watch(stamp: () => string): void {
    const first = stamp()
    changeChecks.push(() => stamp() !== first)
  }
  const watchFile = (file: string): void => watch(() => fileStamp(file))

  function report(file: string, error: unknown): void {
    if (error instanceof ScriptError) return report(error.file, error.cause)
    if (error instanceof FileFault) {
      faults.push({ source: nameOf(file), line: error.line, found: error.found, mend: error.mend })
      return
    }
    // There is no file to watch for an import that doesn't exist yet.
    if (/MODULE_NOT_FOUND/.test(String((error as NodeJS.ErrnoException | undefined)?.code))) changeChecks.push(() => true)
    faults.push({ source: nameOf(file), found: `an error while loading it (${messageOf(error)})`, mend: 'Correct it' })
  }

  return {
    faults,
    nameOf,
    isStale: () => changeChecks.some(hasChanged => hasChanged()),

    list(dir, pattern) {
      const names = (): string[] => (attempt(() => readdirSync(dir, { withFileTypes: true })) ?? [])
        .filter(entry => !entry.isDirectory() && pattern.test(entry.name))
        .map(entry => entry.name)
        .sort()
      watch(() => names().join('/'))
      return names().map(name => `${dir}/${name}`)
    },

    async read(file, { watch } = { watch: true }) {
      if (watch) watchFile(file)
      try {
        const parse = PARSERS[extname(file).toLowerCase()]
        if (parse) return parse(readText(file))
        const value = defaultExport(await importFresh(file, alias, watchFile))
        if (value === undefined) throw new FileFault('no default export', 'Write export default defineLtrlConfig({ ... })')
        return value
      }
      catch (error) {
        report(file, error)
      }
    },

    toSources(name, value, path) {
      if (isPlain(value)) return [{ name, entries: value }]
      if (value !== undefined) faults.push({ source: name, path, found: describe(value), mend: 'Write an object from each name to its literal' })
      return []
    },
  }
}
