import { fileURLToPath } from 'node:url'
import { createJiti } from 'jiti'
import { extname, normalize } from 'pathe'
import { parseJson } from './json'
import { readText } from './text'

type Exports = Record<string, unknown>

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
  return typeof exports === 'function' ? exports : Object.keys(exports).length ? { ...exports } : undefined
}

/**
 * Runs a script afresh, with the project files it imports, and tells `onImport` of each.
 * Left alone, jiti hands `.js`, `.mjs` and `.json` files to Node, which keeps them for the life of the process.
 */
export function importFresh(entry: string, alias: Record<string, string>, onImport: (file: string) => void): Promise<Exports> {
  const loaded = new Map<string, Promise<Exports>>()

  async function evaluate(file: string, importers: string[]): Promise<Exports> {
    const source = readText(file)
    if (extname(file).toLowerCase() === '.json') {
      const data = parseJson(source)
      return { ...data as object, default: data, __esModule: true }
    }

    const trail = [...importers, file]
    const projectFile = (id: string): string | undefined => {
      const url = jiti.esmResolve(id, { try: true })
      const path = url?.startsWith('file:') ? normalize(fileURLToPath(url)) : undefined
      const isOwn = path && (id.startsWith('.') || (Object.keys(alias).some(name => id.startsWith(`${name}/`)) && !path.includes('/node_modules/')))
      // jiti settles import cycles itself, and `require` can't wait for a promise.
      return isOwn && !trail.includes(path) && /\.(?:m?[jt]s|json)$/i.test(path) && !/\brequire\(/.test(source) ? path : undefined
    }
    const virtualModules = new Proxy({}, {
      has: (_, id) => projectFile(id as string) !== undefined,
      get: (_, id) => load(projectFile(id as string)!, trail),
    })
    const jiti = createJiti(file, { alias, virtualModules, moduleCache: false, fsCache: false })
    return await jiti.evalModule(source, { filename: file, ext: extname(file).toLowerCase(), async: true, forceTranspile: true }) as Exports
  }

  function load(file: string, importers: string[]): Promise<Exports> {
    if (!loaded.has(file)) {
      if (importers.length) onImport(file)
      loaded.set(file, evaluate(file, importers).catch((error) => {
        throw error instanceof ScriptError ? error : new ScriptError(file, error)
      }))
    }
    return loaded.get(file)!
  }

  return load(entry, [])
}
