import { readdirSync, statSync } from 'node:fs'
import { extname, relative } from 'pathe'
import { type Issue, messageOf } from '../../model/issue'
import { isPlain } from '../../runtime/core/data'
import { describe } from '../../runtime/core/text'
import { parseJson } from './json'
import type { Source } from '../merge'
import { defaultExport, importFresh, ScriptError } from './script'
import { FileError, readText } from './text'
import { parseYaml } from './yaml'

const PARSERS: Record<string, (text: string) => unknown> = { '.json': parseJson, '.jsonc': parseJson, '.yaml': parseYaml, '.yml': parseYaml }

/** One pass over the disk. It gathers errors instead of throwing, and remembers what it looked at. */
export interface Reader {
  errors: Issue[]
  /** A path as messages and generated comments show it. */
  nameOf: (file: string) => string
  /** The files in a folder whose names match, in the same order on every system. */
  list: (dir: string, pattern: RegExp) => string[]
  /** A data file's value or a script's default export. `undefined` after an error. */
  read: (file: string, settings?: { watch: boolean }) => Promise<unknown>
  /** The value as a source of entries. None when it is absent or invalid. */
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
  const errors: Issue[] = []
  const changeChecks: (() => boolean)[] = []
  const nameOf = (file: string): string => relative(rootDir, file)

  function watch(stamp: () => string): void {
    const first = stamp()
    changeChecks.push(() => stamp() !== first)
  }
  const watchFile = (file: string): void => watch(() => fileStamp(file))

  function report(file: string, error: unknown): void {
    if (error instanceof ScriptError) return report(error.file, error.cause)
    if (error instanceof FileError) {
      errors.push({ source: nameOf(file), line: error.line, message: error.message })
      return
    }
    // There is no file to watch for an import that doesn't exist yet.
    if (/MODULE_NOT_FOUND/.test(String((error as NodeJS.ErrnoException | undefined)?.code))) changeChecks.push(() => true)
    errors.push({ source: nameOf(file), message: `The file failed to load (${messageOf(error)}). Correct it.` })
  }

  return {
    errors,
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
        if (value === undefined) throw new FileError('The file has no default export. Write `export default defineLtrlConfig({})`.')
        return value
      }
      catch (error) {
        report(file, error)
      }
    },

    toSources(name, value, path) {
      if (isPlain(value)) return [{ name, entries: value }]
      if (value !== undefined) errors.push({ source: name, message: `${path ? `\`${path}\`` : 'The config'} is ${describe(value)}. Write an object from each name to its literal.` })
      return []
    },
  }
}
