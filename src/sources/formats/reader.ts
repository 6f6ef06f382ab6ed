import { relative } from 'pathe'
import type { Issue } from '../../model/issue'
import { isDataFile } from '../../model/place'
import { isPlain } from '../../runtime/core/data'
import { describe } from '../../runtime/core/describe'
import { lazy } from '../../runtime/lazy'
import type { Source } from '../merge'
import { outlineOfData } from '../places/data-outline'
import type { Outline } from '../places/outline'
import { shows } from '../places/shown'
import { type Changes, trackChanges } from '../../host/changes'
import { describeFailedLoad, isMissingImport } from './failed-load'
import type { Aliases } from './imports'
import { parseJson } from './json'
import { createScriptOutliner } from './outlines'
import { defaultExport, importFresh, ScriptError } from './run-script'
import { FileError, readText } from './text'

interface Loaded {
  value: unknown
  /** Only a data file has this. Its parser supplies it. */
  getOutline?: () => Outline
}

interface ReadSettings {
  /** True for a nuxt.config. Most of that file is not about literals, and need not keep this module's rules. */
  isLenient?: boolean
  /** For YAML that another tool reads too, which takes the key `01` for `1`. */
  hasTypedKeys?: boolean
}

export interface SourceSettings {
  /** What messages call the value, where it is not the whole config. */
  path?: string
  getOutline?: () => Outline | undefined
}

/** What earlier passes read, so that a file is only parsed or run again after it changes. */
export type ReadCache = Map<string, Loaded & { changes: Changes }>

/** One pass over the disk. It gathers errors instead of throwing, and remembers what it looked at. */
export interface Reader {
  errors: Issue[]
  warnings: Issue[]
  changes: Changes
  /** A path as messages and generated comments show it. */
  nameOf: (file: string) => string
  /** A data file's value or a script's default export. `undefined` after an error. */
  read: (file: string, settings?: ReadSettings) => Promise<unknown>
  /** For a file that another tool has read. */
  checkEncoding: (file: string) => void
  /** Where the parts of that value are written. A data file must have been read. */
  outlineOf: (file: string) => Outline | undefined
  /** The value as a source of entries. None when it is absent or invalid. */
  toSources: (name: string, value: unknown, settings?: SourceSettings) => Source[]
}

export function createReader(rootDir: string, aliases: Aliases = {}, cache: ReadCache = new Map()): Reader {
  const errors: Issue[] = []
  const warnings: Issue[] = []
  const changes = trackChanges()
  const nameOf = (file: string): string => relative(rootDir, file)
  const outlineScript = createScriptOutliner(aliases, nameOf)
  const outlineOf = (file: string): Outline | undefined => cache.get(file)?.getOutline?.() ?? outlineScript(file)

  function report(file: string, error: unknown): void {
    if (error instanceof ScriptError) return report(error.file, error.cause)
    const source = nameOf(file)
    if (error instanceof FileError) return void errors.push({ source, line: error.line, message: error.message })
    if (isMissingImport(error)) changes.watchEverything()
    errors.push({ source, message: describeFailedLoad(error) })
  }

  async function loadData(file: string, settings: ReadSettings): Promise<Loaded> {
    // Most apps have no YAML, and its parser is slow to load.
    const parse = /\.ya?ml$/i.test(file) ? (await import('./yaml')).parseYaml : parseJson
    const text = readText(file)
    const parsed = parse(text, settings)
    return { value: parsed.value, getOutline: lazy(() => outlineOfData({ file, name: nameOf(file), text }, parsed)) }
  }

  async function load(file: string, settings: ReadSettings, own: Changes): Promise<Loaded> {
    if (isDataFile(file)) return loadData(file, settings)
    const value = defaultExport(await importFresh(file, { aliases, isLenient: settings.isLenient, changes: own }))
    if (value !== undefined) return { value }
    throw new FileError('The file has no default export. Write one, such as `export default { ... }`.')
  }

  async function read(file: string, settings: ReadSettings = {}): Promise<unknown> {
    const cached = cache.get(file)
    if (cached && !cached.changes.hasChanged()) {
      changes.include(cached.changes)
      return cached.value
    }

    const own = trackChanges()
    own.watchFile(file)
    try {
      const loaded = await load(file, settings, own)
      cache.set(file, { ...loaded, changes: own })
      return loaded.value
    }
    catch (error) {
      report(file, error)
    }
    finally {
      changes.include(own)
    }
  }

  function checkEncoding(file: string): void {
    try {
      readText(file, { isLimited: false })
    }
    catch (error) {
      report(file, error)
    }
  }

  function toSources(name: string, value: unknown, { path, getOutline }: SourceSettings = {}): Source[] {
    const outlineOfEntry = (key: string): Outline | undefined => {
      const { fields, isOpen } = getOutline?.()?.contents() ?? {}
      // If the object has a spread that can't be followed, that spread may have replaced the entry.
      return !isOpen || shows(fields?.get(key), (value as Source['entries'])[key]) ? fields?.get(key) : undefined
    }
    if (isPlain(value)) return [{ name, entries: value, outlineOf: outlineOfEntry }]
    if (value === undefined) return []
    const problem = `${path ? `\`${path}\`` : 'The config'} is ${describe(value)}`
    errors.push({ source: name, message: `${problem}. Write an object from each name to its literal.` })
    return []
  }

  return { errors, warnings, changes, nameOf, read, checkEncoding, outlineOf, toSources }
}
