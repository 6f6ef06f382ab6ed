import { addServerImports, addTypeTemplate } from '@nuxt/kit'
import { join } from 'pathe'
import { printDeclarations } from '../codegen/declarations'
import { importPath } from '../codegen/file'
import { printGlobals } from '../codegen/globals'
import { exportedValues, printModules } from '../codegen/modules'
import { addFile, refreshPropTypes, updateFiles } from '../host/kit'
import { CORE_EXPORTS } from '../model/vocabulary'
import { addAppConfigImports } from './app-config'
import { expireBuildCache } from './build-cache'
import { addLiveFile, ALIAS, type Context, derive, GENERATED_DIR } from './context'
import { slotsOf } from './runtime-config'

/** Writes the code behind `#ltrl`. */
export function addCode(context: Context): void {
  const { nuxt, settings, isDev, runtimeDir, generatedDir } = context
  const { appId } = nuxt.options
  const modulesOf = derive((literals) => {
    const runtimeConfig = settings.delivery === 'bundle' ? undefined : { slots: slotsOf(literals), appId, isDev }
    return printModules(literals, { runtimeDir, runtimeConfig })
  })
  const modules = modulesOf(context.literals)
  const paths = [...modules.keys()]
    .map(name => addFile(`${GENERATED_DIR}/${name}`, () => modulesOf(context.literals).get(name)!))
  context.updateSteps.push(() => updateFiles(paths))
  expireBuildCache(nuxt, GENERATED_DIR, [...modules.values()].join())

  nuxt.options.alias[ALIAS] = join(generatedDir, 'index')
  // Nitro would otherwise leave these for Node to load, unprocessed.
  nuxt.options.build.transpile.push(runtimeDir, generatedDir)
}

/** Writes the types of `#ltrl`, and makes them global. */
export function addTypes(context: Context): void {
  const { settings: { server }, runtimeDir, generatedDir } = context
  const runtimePath = importPath(generatedDir, runtimeDir)
  const declarations = addLiveFile(context, 'index.d.ts', literals => printDeclarations(literals, runtimePath))
  const globalsOf = derive(printGlobals)
  const globals = addTypeTemplate(
    { filename: `${GENERATED_DIR}/globals.d.ts`, getContents: () => globalsOf(context.literals) },
    { nuxt: true, nitro: server, shared: server },
  ).dst
  context.updateSteps.push(() => updateFiles([globals]), refreshPropTypes([declarations, globals]))
}

export async function addAutoImports(context: Context): Promise<void> {
  const { nuxt, settings, literals, runtimeDir, generatedDir, addImports } = context
  const index = join(generatedDir, 'index')
  const names = [...exportedValues(literals).keys()]
  const core = CORE_EXPORTS.map(name => ({ name, from: join(runtimeDir, 'index') }))
  // Below the default, so that an app's own export of such a name wins, and with no warning.
  const generated = names.map(name => ({ name, from: index, priority: -1 }))

  await addImports([...core, ...generated])
  addServerImports(settings.server ? [...core, ...generated] : core)
  if (!settings.server) addAppConfigImports(nuxt, new Set(names), index)
}
