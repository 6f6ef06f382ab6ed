// In dev Nitro 2 leaves plain JavaScript for Node to load, along with all that it imports. Node has no auto-imports.
import type { Nuxt } from '@nuxt/schema'
import { type Changes, trackChanges } from '../host/changes'
import { addServerBuildPlugin, extendNitro } from '../host/kit'
import { type Aliases, scanScript } from '../sources/formats/imports'
import { ALIAS } from './context'

type Test = (text: string) => boolean

interface Search {
  /** Whether the file uses a literal, or imports one that does. */
  reachesLiteral: Test
  changes: Changes
}

/** Reads each file once, however many paths lead to it. */
function createSearch(aliases: Aliases, readsName: Test): Search {
  const changes = trackChanges()
  const scripts = new Map<string, { usesLiteral: boolean, files: string[] }>()
  const cleared = new Set<string>()

  function scan(file: string): void {
    changes.watchFile(file)
    const { code, specifiers, files, isBroken } = scanScript(file, aliases)
    if (isBroken) changes.watchEverything()
    scripts.set(file, { usesLiteral: specifiers.includes(ALIAS) || readsName(code), files })
  }

  function reachesLiteral(entry: string): boolean {
    const reached = new Set([entry])
    for (const file of reached) {
      if (cleared.has(file)) continue
      if (!scripts.has(file)) scan(file)
      const { usesLiteral, files } = scripts.get(file)!
      if (usesLiteral) return true
      files.forEach(imported => reached.add(imported))
    }
    reached.forEach(file => cleared.add(file))
    return false
  }
  return { reachesLiteral, changes }
}

/** Has Nitro bundle the app's plain scripts that reach a literal, and no others. */
export function bundlePlainScripts(nuxt: Nuxt, isAppScript: Test, readsName: Test): void {
  let search = createSearch(nuxt.options.alias, readsName)
  addServerBuildPlugin(nuxt, {
    name: 'nuxt-ltrl:plain-scripts',
    buildStart() {
      if (search.changes.hasChanged()) search = createSearch(nuxt.options.alias, readsName)
    },
  })

  const needsBundling: Test = file => /\.m?js$/.test(file) && isAppScript(file) && search.reachesLiteral(file)
  // Of the rules that match a file, Nitro takes the one with the highest score. So any rule of the app's wins.
  extendNitro(nuxt, config => void config.externals?.inline?.push(Object.assign(needsBundling, { score: 0 })))
}
