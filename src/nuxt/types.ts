// The declaration files, each with the map that leads an editor from a name to its source.
import type { Nuxt } from '@nuxt/schema'
import { join } from 'pathe'
import { printDeclarations } from '../codegen/declarations'
import { importPath } from '../codegen/file'
import { printGlobals, printGlobalValues } from '../codegen/globals'
import { type Line, printMapped } from '../codegen/lines'
import { type Named, nameLiterals } from '../codegen/named-types'
import { hasServerAutoImports, isInLayer, type Projects } from '../host/kit'
import { addPropTypes } from '../host/prop-types'
import type { Literal } from '../model/literal'
import { addLiveFile, ALIAS, type Context, derive } from './context'

const namesOf = derive(nameLiterals)

type Printed = ReturnType<typeof printMapped>
type Print = (literals: Literal[]) => Printed | Promise<Printed>

/** Writes the types of `#ltrl`, and makes them global. */
export function addTypes(context: Context): void {
  const { nuxt, settings: { server }, runtimeDir, generatedDir, autoImports } = context

  function addWithMap(name: string, print: Print, projects?: Projects): string {
    addLiveFile(context, `${name}.map`, { print: async literals => (await print(literals)).map })
    return addLiveFile(context, name, { print: async literals => (await print(literals)).text, projects })
  }

  function addDerived(name: string, print: (literals: Named[]) => Line[], projects?: Projects): string {
    return addWithMap(name, derive(literals => printMapped(print(namesOf(literals)), generatedDir, name)), projects)
  }

  /** Not derived from the literals alone, since the app may export one of the names at any time. */
  async function printValues(literals: Literal[]): Promise<Printed> {
    const isOn = nuxt.options.imports.autoImport !== false
    const imports = [...await autoImports.list('app'), ...await autoImports.list('server')].filter(each => !each.type)
    const foreign = new Set(imports.filter(each => each.from !== join(generatedDir, 'index')).map(each => each.as))
    const own = namesOf(literals).filter(({ typeName }) => isOn && typeName && !foreign.has(typeName))
    return printMapped(printGlobalValues(own), generatedDir, 'values.d.ts')
  }

  const paths = [
    addDerived('index.d.ts', literals => printDeclarations(literals, importPath(generatedDir, runtimeDir))),
    addDerived('globals.d.ts', printGlobals, { nitro: server, shared: server, node: true }),
  ]
  // The config files may use the types, but not the values. So may a server that has no auto-imports.
  const hasValues = server && hasServerAutoImports(nuxt)
  addWithMap('values.d.ts', printValues, { nitro: hasValues, shared: hasValues })
  context.phases.later.steps.push(addPropTypes(nuxt, paths))
}

/** Has the config type-checked even when nothing imports it, with the aliases that it is run with. */
export function addConfigToTypeCheck(nuxt: Nuxt): void {
  nuxt.hook('prepare:types', ({ nodeTsConfig }) => {
    // Nuxt 3 has one project, with both already.
    if (!nodeTsConfig) return
    nodeTsConfig.include?.push(`${nuxt.options.rootDir}/ltrl.config.*`)

    const isOwn = (target: string): boolean => isInLayer(nuxt, target) && !target.startsWith(nuxt.options.buildDir)
    const paths = (nodeTsConfig.compilerOptions ??= {}).paths ??= {}
    for (const [alias, target] of Object.entries(nuxt.options.alias).filter(([, each]) => isOwn(each))) {
      paths[alias] ??= [target]
      paths[`${alias}/*`] ??= [join(target, '*')]
    }
    // Before Nuxt 4.5 this project has app.config too, and no auto-imports.
    paths[ALIAS] = [nuxt.options.alias[ALIAS]!]
  })
}
