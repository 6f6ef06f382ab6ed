import { addServerImports, addTypeTemplate } from '@nuxt/kit'
import { join } from 'pathe'
import { printDeclarations } from '../codegen/declarations'
import { importPath } from '../codegen/file'
import { printGlobals } from '../codegen/globals'
import { exportedValues, printModules } from '../codegen/modules'
import { assignSlots } from '../codegen/slots'
import { CORE_EXPORTS } from '../model/vocabulary'
import { addAppConfigImports } from './app-config'
import { expireBuildCache } from './build-cache'
import { ALIAS, type Context, GENERATED_DIR } from './context'
import { derive } from './current'
import { addFile, refreshPropTypes, updateFiles } from '../host/kit'

/** Writes the code behind `#ltrl`. */
export function addCode({ nuxt, settings, current, runtimeDir, generatedDir }: Context): void {
  const { appId, dev: isDev } = nuxt.options
  const modules = derive(current, (literals) => {
    const runtimeConfig = settings.delivery === 'bundle' ? undefined : { slots: assignSlots(literals), appId, isDev }
    return printModules(literals, { runtimeDir, runtimeConfig })
  })
  const paths = [...modules().keys()].map(name => addFile(`${GENERATED_DIR}/${name}`, () => modules().get(name)!))
  current.urgentListeners.push(() => updateFiles(paths))
  expireBuildCache(nuxt, GENERATED_DIR, [...modules().values()].join())

  nuxt.options.alias[ALIAS] = join(generatedDir, 'index')
  // Nitro would otherwise leave these for Node to load, unprocessed.
  nuxt.options.build.transpile.push(runtimeDir, generatedDir)
}

/** Writes the types of `#ltrl`, and makes them global. */
export function addTypes({ settings: { server }, current, runtimeDir, generatedDir }: Context): void {
  const declarations = derive(current, literals => printDeclarations(literals, importPath(generatedDir, runtimeDir)))
  const globals = { filename: `${GENERATED_DIR}/globals.d.ts`, getContents: derive(current, printGlobals) } as const
  const paths = [
    addFile(`${GENERATED_DIR}/index.d.ts`, declarations),
    addTypeTemplate(globals, { nuxt: true, nitro: server, shared: server }).dst,
  ]
  const refresh = refreshPropTypes(paths)
  current.listeners.push(() => updateFiles(paths).then(refresh))
}

export async function addAutoImports(context: Context): Promise<void> {
  const { nuxt, settings, current, runtimeDir, generatedDir, addImports } = context
  const index = join(generatedDir, 'index')
  const names = [...exportedValues(current.literals).keys()]
  const core = CORE_EXPORTS.map(name => ({ name, from: join(runtimeDir, 'index') }))
  const generated = names.map(name => ({ name, from: index }))

  await addImports([...core, ...generated])
  addServerImports(settings.server ? [...core, ...generated] : core)
  if (!settings.server) addAppConfigImports(nuxt, new Set(names), index)
}
