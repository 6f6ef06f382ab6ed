import { MagicString } from 'vue/compiler-sfc'
import { quote } from '../codegen/json'
import { findReferences, parseScript, topLevelNames } from '../host/script'
import { addNitroOption } from '../host/kit'
import type { Context } from './context'

const APP_CONFIG = /[\\/]app\.config\.[cm]?[jt]s$/

interface RollupContext {
  resolve: (specifier: string, importer: string) => Promise<{ id: string } | null>
}

/**
 * The server bundles app.config too, so that file and its own imports need the auto-imports
 * that the app has, even where the rest of the server has none or other ones.
 */
export function addAppConfigImports({ nuxt, autoImports }: Context, names: Set<string>): void {
  const reached = new Set<string>()

  async function handler(this: RollupContext, code: string, id: string): Promise<object | undefined> {
    if (!APP_CONFIG.test(id) && !reached.has(id)) return
    const program = parseScript(code)
    for (const node of program.body) {
      const specifier = 'source' in node ? node.source?.value : undefined
      const imported = specifier && /^[.~@][./~@]/.test(specifier) && await this.resolve(specifier, id)
      if (imported && /\.[cm]?[jt]s$/.test(imported.id)) reached.add(imported.id)
    }

    const missing = new Set(findReferences(program, names).map(([name]) => name))
    for (const name of topLevelNames(program)) missing.delete(name)
    if (!missing.size) return
    const imports = (await autoImports.list('app')).filter(({ as, type }) => missing.has(as!) && !type)
    const statements = imports.map(({ name, as, from }) => `import { ${name} as ${as} } from ${quote(from)};`)
    const output = new MagicString(code).prepend(statements.join(''))
    return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) }
  }

  // Before the server's own auto-imports.
  const plugin = { name: 'nuxt-ltrl:app-config', transform: { order: 'pre', handler } }
  addNitroOption(nuxt, 'rollupConfig', { plugins: [plugin] })
}
