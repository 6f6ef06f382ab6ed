// Adds the module's auto-imports to the scripts that Nitro's build skips: the app's own scripts, and `.mjs` files.
import { normalize } from 'pathe'
import { MagicString } from 'vue/compiler-sfc'
import { quote } from '../codegen/json'
import { attempt } from '../host/attempt'
import { hasServerAutoImports } from '../host/auto-imports'
import { addServerBuildPlugin } from '../host/nitro'
import { findReferences, parseScript, topLevelNames } from '../host/parse-script'
import { isProjectScript, trackAppScripts } from './app-files'
import { bundlePlainScripts } from './plain-scripts'
import { ALIAS, type Context } from './context'

/** Beside `#ltrl`, a script can import the names from these. */
const NAME_SOURCES = ['#imports', 'nuxt-ltrl/core']

/** Those of the names that the code reads, and neither imports nor declares. */
function findFreeNames(code: string, names: Set<string>): Set<string> {
  // Code that can't be parsed is left for the server's own parser to judge.
  return new Set(attempt(() => {
    const program = parseScript(code)
    const bound = new Set(topLevelNames(program))
    return findReferences(program, names).map(([name]) => name).filter(name => !bound.has(name))
  }))
}

export function addAppImportsToServer({ nuxt, autoImports }: Context, names: Set<string>): void {
  const appScripts = trackAppScripts(nuxt)
  // Most code has none of the names even as text, and needs no parse.
  const anyName = new RegExp([...names].join('|').replaceAll('$', '\\$'))

  /** Returns whether the script needs the app's auto-imports or the server's. It needs neither if Nitro adds them. */
  function sideOf(file: string): 'app' | 'server' | undefined {
    if (appScripts.includes(file)) return 'app'
    if (/\.m[jt]s$/.test(file) && isProjectScript(nuxt, file) && hasServerAutoImports(nuxt)) return 'server'
  }

  async function addImports(code: string, id: string): Promise<object | undefined> {
    const side = anyName.test(code) && sideOf(normalize(id))
    if (!side) return
    const used = findFreeNames(code, names)
    const imports = (await autoImports.list(side)).filter(({ as, type }) => !type && used.has(as!))
    if (!imports.length) return

    const statements = imports.map(({ name, as, from }) => `import { ${name} as ${as} } from ${quote(from)};`)
    const output = new MagicString(code).prepend(statements.join(''))
    return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) }
  }

  addServerBuildPlugin(nuxt, {
    name: 'nuxt-ltrl:app-imports',
    buildStart: appScripts.refresh,
    // In dev, a script that Rollup has cached may become one of the app's scripts without being edited itself.
    shouldTransformCachedModule: ({ id, code }: { id: string, code: string }) =>
      anyName.test(code) && appScripts.includes(normalize(id)) ? true : undefined,
    // Before the server's own auto-imports.
    transform: { order: 'pre', handler: addImports },
  })

  bundlePlainScripts(nuxt, ({ code, specifiers }) => {
    if (specifiers.includes(ALIAS)) return true
    if (!anyName.test(code)) return false
    return specifiers.some(each => NAME_SOURCES.includes(each)) || findFreeNames(code, names).size > 0
  })
}
