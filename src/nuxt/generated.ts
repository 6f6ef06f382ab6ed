import { addServerImports } from '@nuxt/kit'
import { join } from 'pathe'
import { exportedValues, printModules } from '../codegen/modules'
import { serverImportOptions, yieldingImport } from '../host/auto-imports'
import { serveFromMemory } from '../host/own-files'
import { CORE_EXPORTS } from '../model/vocabulary'
import { expireBuildCache } from './build-cache'
import { addLiveFile, ALIAS, type Context, derive, GENERATED_DIR } from './context'
import { slotsOf } from './runtime-config'
import { addAppImportsToServer } from './server-imports'

/** Writes the code behind `#ltrl`. */
export function addCode(context: Context): void {
  const { nuxt, settings, command, runtimeDir, generatedDir } = context
  const isDev = command === 'dev'
  const { appId } = nuxt.options
  const modulesOf = derive((literals) => {
    const runtimeConfig = settings.delivery === 'bundle' ? undefined : { slots: slotsOf(literals), appId, isDev }
    return printModules(literals, { runtimeDir, runtimeConfig })
  })
  const modules = modulesOf(context.literals)
  for (const name of modules.keys()) {
    addLiveFile(context, name, { print: literals => modulesOf(literals).get(name)!, phase: 'page' })
  }
  serveFromMemory(nuxt, generatedDir)
  expireBuildCache(context, GENERATED_DIR, [...modules.values()])

  nuxt.options.alias[ALIAS] = join(generatedDir, 'index')
  // Nitro would otherwise leave these for Node to load, unprocessed.
  nuxt.options.build.transpile.push(runtimeDir, generatedDir)
}

export async function addAutoImports(context: Context): Promise<void> {
  const { nuxt, settings, literals, runtimeDir, generatedDir, autoImports } = context
  const index = join(generatedDir, 'index')
  const names = [...exportedValues(literals).keys()]
  const core = CORE_EXPORTS.map(name => yieldingImport(name, join(runtimeDir, 'index')))
  // types.ts declares the named values.
  const typeNames = new Set(literals.map(literal => literal.typeName))
  const generated = names.map(name => ({ ...yieldingImport(name, index), dtsDisabled: typeNames.has(name) }))

  await autoImports.add([...core, ...generated])
  // Kit would turn the server's auto-imports back on.
  if (serverImportOptions(nuxt) !== false) addServerImports(settings.server ? [...core, ...generated] : core)
  addAppImportsToServer(context, new Set([...CORE_EXPORTS, ...names]))
}
