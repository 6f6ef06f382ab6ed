import { createJiti } from 'jiti'
import { extname } from 'pathe'
import type { Changes } from '../../host/changes'
import { lazy } from '../../runtime/lazy'
import { type Aliases, resolveProjectFile, scanSpecifiers } from './imports'
import { parseJson } from './json'
import { readText } from './text'

type Exports = Record<string, unknown>

interface Request {
  isRequired: boolean
  async: boolean
}

interface ScriptSettings {
  aliases: Aliases
  /** Leaves out this module's rules on size and on JSON. For a nuxt.config, most of which is not ours. */
  isLenient?: boolean
  changes: Changes
}

/** What a script or one of its imports threw, and which file it was. */
export class ScriptError extends Error {
  readonly file: string

  constructor(file: string, cause: unknown) {
    super('A config script failed', { cause })
    this.file = file
  }
}

/** Looks at own properties, since jiti answers `default` with the module itself when there is none. */
export function defaultExport(exports: Exports): unknown {
  if (Object.hasOwn(exports, '__esModule')) return Object.hasOwn(exports, 'default') ? exports.default : undefined
  if (typeof exports === 'function') return exports
  return Object.keys(exports).length ? { ...exports } : undefined
}

/**
 * Runs a script afresh, with the project files it imports or requires.
 * Left alone, jiti hands `.js`, `.mjs` and `.json` files to Node, which keeps them for the life of the process.
 */
export async function importFresh(entry: string, { aliases, isLenient, changes }: ScriptSettings): Promise<Exports> {
  const loaded = new Map<string, unknown>()
  const read = (file: string): string => readText(file, { isLimited: !isLenient })

  function loadJson(file: string, isRequired: boolean): unknown {
    const data = isLenient ? JSON.parse(read(file)) : parseJson(read(file)).value
    return isRequired ? data : { ...data, default: data, __esModule: true }
  }

  /** `trail` ends with the file. A file that `require` reaches can't wait for a promise, nor can its imports. */
  function runScript(file: string, trail: string[], async: boolean): unknown {
    const source = read(file)
    // Most configs import no project file, and then this parse is saved.
    const getSpecifiers = lazy(() => scanSpecifiers(source))
    const paths = new Map<string, string | undefined>()

    function follow(specifier: string): string | undefined {
      const resolve = (): string | undefined => resolveProjectFile(specifier, jiti, aliases)
      if (!paths.has(specifier)) paths.set(specifier, changes.watchImport(resolve))
      const path = paths.get(specifier)
      // jiti settles import cycles itself.
      return path && !trail.includes(path) ? path : undefined
    }
    const virtualModules = new Proxy({}, {
      has: (_, specifier: string) => follow(specifier) !== undefined,
      get(_, specifier: string) {
        const { imported, required } = getSpecifiers()
        const isRequired = required.has(specifier) || !imported.has(specifier)
        return load(follow(specifier)!, trail, { isRequired, async: async && !isRequired })
      },
    })
    const jiti = createJiti(file, { alias: aliases, virtualModules, moduleCache: false })
    return jiti.evalModule(source, { filename: file, ext: extname(file).toLowerCase(), async, forceTranspile: true })
  }

  function load(file: string, importers: string[], { isRequired, async }: Request): unknown {
    if (loaded.has(file)) return loaded.get(file)
    if (importers.length) changes.watchFile(file)

    const remember = (exports: unknown): unknown => loaded.set(file, exports).get(file)
    const rethrow = (error: unknown): never => {
      throw error instanceof ScriptError ? error : new ScriptError(file, error)
    }
    try {
      if (/\.json$/i.test(file)) return loadJson(file, isRequired)
      const exports = runScript(file, [...importers, file], async)
      return remember(async ? Promise.resolve(exports).then(remember, rethrow) : exports)
    }
    catch (error) {
      rethrow(error)
    }
  }

  return await load(entry, [], { isRequired: false, async: true }) as Exports
}
