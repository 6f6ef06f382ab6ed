// The declaration files, each with the map that leads an editor from a name to its source.
import type { Nuxt } from '@nuxt/schema'
import { isAbsolute, join } from 'pathe'
import { printDeclarations } from '../codegen/declarations'
import { importPath } from '../codegen/file'
import { printGlobals, printGlobalValues, printListTypes } from '../codegen/globals'
import { type Line, printMapped } from '../codegen/lines'
import { type Named, nameLiterals } from '../codegen/named-types'
import { getLayers } from '../host/internals'
import { hasServerAutoImports } from '../host/auto-imports'
import { isInLayer, isInside } from '../host/paths'
import type { Projects } from '../host/templates'
import { addPropTypes } from '../host/prop-types'
import type { Literal } from '../model/literal'
import { addLiveFile, ALIAS, type Context, derive, GENERATED_DIR } from './context'
import { refreshTypesInBuild, writeTypes } from './shared-types'

const EVERYWHERE: Projects = { nitro: true, shared: true, node: true }
const namesOf = derive(nameLiterals)

type Printed = ReturnType<typeof printMapped>
/** A file has relative paths in it, so its text depends on the folder that it is for. */
type Print = (literals: Literal[], dir: string) => Printed | Promise<Printed>

/** Writes the types of `#ltrl`, and makes them global. */
export function addTypes(context: Context): void {
  const { nuxt, settings: { server }, runtimeDir, generatedDir, autoImports } = context
  const printers = new Map<string, Print>()

  function addWithMap(name: string, print: Print, projects?: Projects): string {
    printers.set(name, print)
    addLiveFile(context, `${name}.map`, { print: async literals => (await print(literals, generatedDir)).map })
    return addLiveFile(context, name, { print: async literals => (await print(literals, generatedDir)).text, projects })
  }

  function addDerived(name: string, toLines: (literals: Named[], dir: string) => Line[], projects?: Projects): string {
    const printFor = (literals: Literal[], dir: string): Printed =>
      printMapped(toLines(namesOf(literals), dir), dir, name)
    const printOwn = derive(literals => printFor(literals, generatedDir))
    const print: Print = (literals, dir) => dir === generatedDir ? printOwn(literals) : printFor(literals, dir)
    return addWithMap(name, print, projects)
  }

  /**
   * This is printed anew each time, since the app may start to export one of these names while the literals stay the
   * same.
   */
  async function printValues(literals: Literal[], dir: string): Promise<Printed> {
    const isOn = nuxt.options.imports.autoImport !== false
    const imports = [...await autoImports.list('app'), ...await autoImports.list('server')].filter(each => !each.type)
    const foreign = new Set(imports.filter(each => each.from !== join(generatedDir, 'index')).map(each => each.as))
    const own = namesOf(literals).filter(({ typeName }) => isOn && typeName && !foreign.has(typeName))
    return printMapped(printGlobalValues(own), dir, 'values.d.ts')
  }

  async function printAll(dir: string): Promise<Map<string, string>> {
    const files = new Map<string, string>()
    for (const [name, print] of printers) {
      const { text, map } = await print(context.literals, dir)
      files.set(name, text).set(`${name}.map`, map)
    }
    return files
  }

  const paths = [
    addDerived('index.d.ts', (literals, dir) => printDeclarations(literals, importPath(dir, runtimeDir))),
    addDerived('globals.d.ts', printGlobals, { nitro: server, shared: server, node: true }),
    // These go wherever `ltrl()` does.
    addDerived('lists.d.ts', (literals, dir) => printListTypes(literals, importPath(dir, runtimeDir)), EVERYWHERE),
  ]
  // The config files may use the types, but not the values. The same goes for a server that has no auto-imports.
  const hasValues = server && hasServerAutoImports(nuxt)
  addWithMap('values.d.ts', printValues, { nitro: hasValues, shared: hasValues })

  refreshTypesInBuild(context, GENERATED_DIR, printAll)
  // Nuxt writes only the files that an edit changes. Another command may have overwritten the others, so all are
  // written.
  context.phases.later.steps.push(addPropTypes(nuxt, paths), () => writeTypes(generatedDir, printAll))
}

/** The ltrl.config of the app, and of each layer that is the user's own. */
function listConfigGlobs(nuxt: Nuxt): string[] {
  const { rootDir, srcDir } = nuxt.options
  // The app's project has all that is in `app/`, and the project of the config files excludes it.
  const isInAppDir = (root: string): boolean => srcDir !== rootDir && isInside(srcDir, root)
  const layerRoots = getLayers(nuxt).slice(1).map(layer => layer.root)
  const ownRoots = layerRoots.filter(root => !root.includes('/node_modules/') && !isInAppDir(root))
  return [rootDir, ...ownRoots].map(root => join(root, 'ltrl.config.*'))
}

/** Has the config type-checked even when nothing imports it, with the aliases that it is run with. */
export function addConfigToTypeCheck(nuxt: Nuxt): void {
  nuxt.hook('prepare:types', ({ tsConfig, nodeTsConfig }) => {
    // Nuxt 3 has one project, with both already.
    if (!nodeTsConfig) return
    const globs = listConfigGlobs(nuxt)
    nodeTsConfig.include?.push(...globs)
    // `.nuxt/tsconfig.json`, which an app may extend, takes the app project's `include` but not its `exclude`.
    tsConfig.include?.push(...globs)
    tsConfig.exclude?.push(...globs)

    // A workspace's library is the user's own too, though it is in no layer.
    const isOwn = (target: string): boolean => !target.startsWith(nuxt.options.buildDir)
      && (isInLayer(nuxt, target) || (isAbsolute(target) && !target.includes('/node_modules/')))
    const paths = (nodeTsConfig.compilerOptions ??= {}).paths ??= {}
    for (const [alias, target] of Object.entries(nuxt.options.alias).filter(([, each]) => isOwn(each))) {
      paths[alias] ??= [target]
      paths[`${alias}/*`] ??= [join(target, '*')]
    }
    // Before Nuxt 4.5 this project has app.config too, and no auto-imports.
    paths[ALIAS] = [nuxt.options.alias[ALIAS]!]
  })
}
