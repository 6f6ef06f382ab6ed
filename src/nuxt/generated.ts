import { addImports, addServerImports, addTemplate, addTypeTemplate, addVitePlugin } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { defu } from 'defu'
import { join } from 'pathe'
import { printDeclarations } from '../codegen/declarations'
import { printGlobals } from '../codegen/globals'
import { exportedValues, printModules } from '../codegen/modules'
import type { Slot } from '../codegen/runtime-config'
import { importPath } from '../codegen/value'
import type { Literal } from '../model/model'
import { CORE_EXPORTS } from '../model/vocabulary'

export const GENERATED_DIR = 'ltrl'
export const ALIAS = '#ltrl'

interface Settings { runtimeDir: string, server: boolean, slots?: Slot[] }
interface VuePlugin { api?: { options?: { compiler?: { invalidateTypeCache?: (file: string) => void } } } }

/** Writes a file under the build folder, and returns its path. */
export function addFile(filename: string, contents: string): string {
  return addTemplate({ filename, write: true, getContents: () => contents }).dst
}

/** Adds to a Nitro option, whose type comes with the app's server builder and is unknown here. */
export function addNitroOption(nuxt: Nuxt, name: string, value: object): void {
  const nitro = nuxt.options.nitro as Record<string, unknown>
  nitro[name] = defu({ value }, { value: nitro[name] }).value
}

/** Vue's compiler keeps type files for the life of the process, which outlasts a restart of Nuxt in dev. */
export function refreshPropTypes(files: string[]): void {
  let vue: VuePlugin | undefined
  addVitePlugin({
    name: 'nuxt-ltrl:refresh-prop-types',
    configResolved: ({ plugins }) => void (vue = plugins.find(plugin => plugin.name === 'vite:vue')),
    buildStart: () => files.forEach(file => vue?.api?.options?.compiler?.invalidateTypeCache?.(file)),
  }, { build: false })
}

/** Writes `#ltrl` and the global types, registers the auto-imports, and returns the folder. */
export function addGeneratedFiles(nuxt: Nuxt, literals: Literal[], { runtimeDir, server, slots }: Settings): string {
  const dir = join(nuxt.options.buildDir, GENERATED_DIR)
  const runtimePath = importPath(dir, runtimeDir)

  const modules = printModules(literals, { runtimeDir: runtimePath, runtimeConfig: slots && { slots, appId: nuxt.options.appId } })
  for (const [name, code] of modules) addFile(`${GENERATED_DIR}/${name}`, code)
  const declarations = addFile(`${GENERATED_DIR}/index.d.ts`, printDeclarations(literals, runtimePath))
  const globalTypes = printGlobals(literals)
  const globals = addTypeTemplate({ filename: `${GENERATED_DIR}/globals.d.ts`, getContents: () => globalTypes }, { nuxt: true, nitro: server, shared: server })
  refreshPropTypes([declarations, globals.dst])

  const index = join(dir, 'index')
  nuxt.options.alias[ALIAS] = index
  const core = CORE_EXPORTS.map(name => ({ name, from: join(runtimeDir, 'core/index') }))
  const generated = [...exportedValues(literals).keys()].map(name => ({ name, from: index }))
  addImports([...core, ...generated])
  addServerImports([...core, ...server ? generated : []])

  nuxt.options.build.transpile.push(runtimeDir)
  // In dev Nitro would leave these for Node to load, unprocessed.
  addNitroOption(nuxt, 'externals', { inline: [dir, runtimeDir] })
  return dir
}
