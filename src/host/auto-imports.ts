// Adds to the auto-imports of the app and the server, and lists them.
import { addImports } from '@nuxt/kit'
import type { Nuxt, NuxtHooks } from '@nuxt/schema'

type Unimport = Parameters<NuxtHooks['imports:context']>[0]
type Import = Awaited<ReturnType<Unimport['getImports']>>[number]

export function serverImportOptions(nuxt: Nuxt): false | { autoImport?: boolean } | undefined {
  return (nuxt.options.nitro as { imports?: false | object }).imports
}

export function hasServerAutoImports(nuxt: Nuxt): boolean {
  const imports = serverImportOptions(nuxt)
  return imports !== false && imports?.autoImport !== false
}

/** An auto-import that gives way, with no warning, to the app's own of that name. */
export const yieldingImport = (name: string, from: string): Import => ({ name, from, priority: -1 })

export interface AutoImports {
  /** An `addImports` that works in `modules:done`. Nuxt 3.19.0 and 4.1.0 have gathered the imports by then. */
  add: (imports: Import[]) => Promise<void>
  /** What the app auto-imports, and what its server does. Where two have one name, just the one that won. */
  list: (side: 'app' | 'server') => Promise<Import[]>
}

export function trackAutoImports(nuxt: Nuxt): AutoImports {
  let app: Unimport | undefined
  let server: Unimport | undefined
  nuxt.hook('imports:context', given => void (app = given))
  nuxt.hook('nitro:init', nitro => void (server = (nitro as { unimport?: Unimport }).unimport))
  return {
    async add(imports) {
      addImports(imports)
      await app?.modifyDynamicImports(gathered => void gathered.push(...imports))
    },
    list: async side => await { app, server }[side]?.getImports() ?? [],
  }
}
