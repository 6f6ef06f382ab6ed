// In dev and while it prerenders, Nitro 2 leaves plain JavaScript for Node to load, along with all that it imports.
// Node has neither auto-imports nor `#ltrl`. So a script that leads to a literal is bundled, and no other.
import type { Nuxt } from '@nuxt/schema'
import { dirname, join, normalize, resolve } from 'pathe'
import { type Changes, trackChanges } from '../host/changes'
import { extendDevAndPrerender, reloadNitro } from '../host/nitro'
import { type Aliases, scanScript } from '../sources/formats/imports'
import { isProjectScript } from './app-files'
import { pinImportMeta } from './import-meta'

type Test = (file: string) => boolean
type ScriptTest = (script: { code: string, specifiers: string[] }) => boolean

interface Search {
  /** Whether the file uses a literal, or imports one that does. */
  reachesLiteral: Test
  changes: Changes
}

/** Reads each file once, however many paths lead to it. */
function createSearch(aliases: Aliases, usesLiteral: ScriptTest): Search {
  const changes = trackChanges()
  const scripts = new Map<string, { hasLiteral: boolean, files: string[] }>()
  const cleared = new Set<string>()

  function scan(file: string): void {
    changes.watchFile(file)
    const script = scanScript(file, aliases)
    if (script.isBroken) changes.watchEverything()
    scripts.set(file, { hasLiteral: usesLiteral(script), files: script.files })
  }

  function reachesLiteral(entry: string): boolean {
    const reached = new Set([entry])
    for (const file of reached) {
      if (cleared.has(file)) continue
      if (!scripts.has(file)) scan(file)
      const { hasLiteral, files } = scripts.get(file)!
      if (hasLiteral) return true
      files.forEach(imported => reached.add(imported))
    }
    reached.forEach(file => cleared.add(file))
    return false
  }
  return { reachesLiteral, changes }
}

interface Resolved { id: string, external?: boolean | 'absolute' }
interface Resolver { resolve: (specifier: string, importer: string, options: object) => Promise<Resolved | null> }

/**
 * A bundled script's other imports are still left for Node to load, so that there is only one copy of each. Rollup
 * would keep a relative import as it is, which leads nowhere from the bundle, so this makes it absolute.
 */
function keepImportsOf(mustBundle: Test): object {
  const bundledAlong = new Set<string>()
  return {
    name: 'nuxt-ltrl:plain-script-imports',
    async resolveId(this: Resolver, specifier: string, importer: string | undefined, options: object) {
      if (!importer || !specifier.startsWith('.')) return
      if (!bundledAlong.has(importer) && !mustBundle(normalize(importer))) return
      const resolved = await this.resolve(join(dirname(importer), specifier), importer, { ...options, skipSelf: true })
      if (resolved?.external) return { ...resolved, external: 'absolute' }
      if (resolved) bundledAlong.add(resolved.id)
      return resolved
    },
  }
}

export function bundlePlainScripts(nuxt: Nuxt, usesLiteral: ScriptTest): void {
  let search = createSearch(nuxt.options.alias, usesLiteral)
  /** The project's plain scripts that Nitro has asked about, and whether each was bundled. */
  const answers = new Map<string, boolean>()

  function renewSearch(): void {
    if (search.changes.hasChanged()) search = createSearch(nuxt.options.alias, usesLiteral)
  }

  const isPlainScript = (file: string): boolean => /\.m?js$/.test(file) && isProjectScript(nuxt, file)
  const mustBundle = (file: string): boolean => isPlainScript(file) && search.reachesLiteral(file)

  // Nitro asks the rule with the highest score first. So any rule of the app's wins, and this one is asked last.
  function inline(file: string): boolean {
    if (isPlainScript(file)) answers.set(file, search.reachesLiteral(file))
    return answers.get(file) ?? false
  }
  const transform = (code: string, id: string): object | undefined =>
    answers.get(normalize(id)) ? pinImportMeta(code, normalize(id)) : undefined

  extendDevAndPrerender(nuxt, {
    inline: Object.assign(inline, { score: 0 }),
    plugin: { ...keepImportsOf(mustBundle), buildStart: renewSearch, transform },
  })

  // Rollup doesn't watch a script that it left for Node, and never asks about it again.
  nuxt.hook('builder:watch', async (_, path) => {
    if (!isProjectScript(nuxt, resolve(nuxt.options.srcDir, path))) return
    renewSearch()
    if (![...answers].some(([file, isBundled]) => !isBundled && search.reachesLiteral(file))) return
    answers.clear()
    await reloadNitro()
  })
}
