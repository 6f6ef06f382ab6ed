import { addServerImports, addTypeTemplate } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { join } from 'pathe'
import { printDeclarations } from '../codegen/declarations'
import { importPath } from '../codegen/file'
import { printGlobals } from '../codegen/globals'
import { exportedValues, printModules } from '../codegen/modules'
import { assignSlots } from '../codegen/slots'
import type { Literal } from '../model/model'
import { CORE_EXPORTS } from '../model/vocabulary'
import { addAppConfigImports } from './app-config'
import { expireBuildCache } from './build-cache'
import { addFile, type AddImports, refreshPropTypes } from './kit'

export const GENERATED_DIR = 'ltrl'
export const ALIAS = '#ltrl'

interface Settings { runtimeDir: string, server: boolean, delivery: string, addImports: AddImports }

/** Writes `#ltrl` and the global types, registers the auto-imports, and returns the folder. */
export async function addGeneratedFiles(nuxt: Nuxt, literals: Literal[], { runtimeDir, server, delivery, addImports }: Settings): Promise<string> {
  const dir = join(nuxt.options.buildDir, GENERATED_DIR)
  const runtimePath = importPath(dir, runtimeDir)

  const runtimeConfig = delivery === 'bundle' ? undefined : { slots: assignSlots(literals), appId: nuxt.options.appId }
  const modules = printModules(literals, { runtimeDir, runtimeConfig })
  expireBuildCache(nuxt, GENERATED_DIR, JSON.stringify([...modules]))
  for (const [name, code] of modules) addFile(`${GENERATED_DIR}/${name}`, code)
  const declarations = addFile(`${GENERATED_DIR}/index.d.ts`, printDeclarations(literals, runtimePath))
  const globalTypes = printGlobals(literals)
  const globals = addTypeTemplate({ filename: `${GENERATED_DIR}/globals.d.ts`, getContents: () => globalTypes }, { nuxt: true, nitro: server, shared: server })
  refreshPropTypes([declarations, globals.dst])

  const index = join(dir, 'index')
  nuxt.options.alias[ALIAS] = index
  const core = CORE_EXPORTS.map(name => ({ name, from: join(runtimeDir, 'core/index') }))
  const generated = [...exportedValues(literals).keys()].map(name => ({ name, from: index }))
  await addImports([...core, ...generated])
  addServerImports([...core, ...server ? generated : []])
  if (!server) addAppConfigImports(nuxt, new Set(generated.map(({ name }) => name)), index)

  // Nitro would otherwise leave these for Node to load, unprocessed.
  nuxt.options.build.transpile.push(runtimeDir, dir)
  return dir
}
