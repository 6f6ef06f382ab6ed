import { relative } from 'pathe'
import { type Issue, messageOf } from '../../model/issue'
import { isPlain } from '../../runtime/core/data'
import { describe } from '../../runtime/core/text'
import type { Source } from '../merge'
import { type Changes, trackChanges } from './changes'
import type { Aliases } from './imports'
import { parseJson } from './json'
import { defaultExport, importFresh, ScriptError } from './script'
import { FileError, readText } from './text'

/** What earlier passes read, so that a file is only parsed or run again after it changes. */
export type ReadCache = Map<string, { value: unknown, changes: Changes }>

/** One pass over the disk. It gathers errors instead of throwing, and remembers what it looked at. */
export interface Reader {
  errors: Issue[]
  changes: Changes
  /** A path as messages and generated comments show it. */
  nameOf: (file: string) => string
  /** A data file's value or a script's default export. `undefined` after an error. */
  read: (file: string, settings?: { isLenient: boolean }) => Promise<unknown>
  /** The value as a source of entries. None when it is absent or invalid. */
  toSources: (name: string, value: unknown, path?: string) => Source[]
}

export function createReader(rootDir: string, aliases: Aliases = {}, cache: ReadCache = new Map()): Reader {
  const errors: Issue[] = []
  const changes = trackChanges()
  const nameOf = (file: string): string => relative(rootDir, file)

  function report(file: string, error: unknown): void {
    if (error instanceof ScriptError) return report(error.file, error.cause)
    const source = nameOf(file)
    if (error instanceof FileError) return void errors.push({ source, line: error.line, message: error.message })
    if (/MODULE_NOT_FOUND/.test(String((error as NodeJS.ErrnoException | undefined)?.code))) changes.watchEverything()
    errors.push({ source, message: `The file failed to load (${messageOf(error)}). Correct it.` })
  }

  async function load(file: string, isLenient: boolean, onImport: (file: string) => void): Promise<unknown> {
    if (/\.jsonc?$/i.test(file)) return parseJson(readText(file))
    // Most apps have no YAML, and its parser is slow to load.
    if (/\.ya?ml$/i.test(file)) return (await import('./yaml')).parseYaml(readText(file))
    const value = defaultExport(await importFresh(file, { aliases, isLenient, onImport }))
    if (value !== undefined) return value
    throw new FileError('The file has no default export. Write `export default defineLtrlConfig({ ... })`.')
  }

  async function read(file: string, { isLenient } = { isLenient: false }): Promise<unknown> {
    const cached = cache.get(file)
    if (cached && !cached.changes.hasChanged()) {
      changes.include(cached.changes)
      return cached.value
    }

    const own = trackChanges()
    own.watchFile(file)
    try {
      const value = await load(file, isLenient, own.watchFile)
      cache.set(file, { value, changes: own })
      return value
    }
    catch (error) {
      report(file, error)
    }
    finally {
      changes.include(own)
    }
  }

  function toSources(name: string, value: unknown, path?: string): Source[] {
    if (isPlain(value)) return [{ name, entries: value }]
    if (value === undefined) return []
    const problem = `${path ? `\`${path}\`` : 'The config'} is ${describe(value)}`
    errors.push({ source: name, message: `${problem}. Write an object from each name to its literal.` })
    return []
  }

  return { errors, changes, nameOf, read, toSources }
}
