// Gives the app's scripts their auto-imports on the server too, even where that has none or other ones.
import { normalize } from 'pathe'
import { MagicString } from 'vue/compiler-sfc'
import { quote } from '../codegen/json'
import { attempt } from '../host/attempt'
import { addServerBuildPlugin } from '../host/kit'
import { findReferences, parseScript, topLevelNames } from '../host/parse-script'
import { trackAppScripts } from './app-files'
import { bundlePlainScripts } from './plain-scripts'
import type { Context } from './context'

interface Uses {
  /** The names that the code reads. */
  read: Set<string>
  /** What it imports or declares itself. */
  bound: Set<string>
}

/** None in code that can't be parsed, which is left for the server's own parser to judge. */
function findUses(code: string, names: Set<string>): Uses | undefined {
  return attempt(() => {
    const program = parseScript(code)
    const read = new Set(findReferences(program, names).map(([name]) => name))
    return { read, bound: new Set(topLevelNames(program)) }
  })
}

export function addAppImportsToServer({ nuxt, autoImports }: Context, names: Set<string>): void {
  const isAppScript = trackAppScripts(nuxt)
  // Most code has none of the names even as text, and needs no parse.
  const anyName = new RegExp([...names].join('|').replaceAll('$', '\\$'))

  async function addImports(code: string, id: string): Promise<object | undefined> {
    const uses = anyName.test(code) && isAppScript(normalize(id)) && findUses(code, names)
    if (!uses) return
    const imports = (await autoImports.list('app'))
      .filter(({ as, type }) => !type && uses.read.has(as!) && !uses.bound.has(as!))
    if (!imports.length) return

    const statements = imports.map(({ name, as, from }) => `import { ${name} as ${as} } from ${quote(from)};`)
    const output = new MagicString(code).prepend(statements.join(''))
    return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) }
  }

  // Before the server's own auto-imports.
  addServerBuildPlugin(nuxt, { name: 'nuxt-ltrl:app-imports', transform: { order: 'pre', handler: addImports } })

  const readsName = (code: string): boolean => anyName.test(code) && Boolean(findUses(code, names)?.read.size)
  bundlePlainScripts(nuxt, readsName)
}
