import { createResolver, defineNuxtModule } from '@nuxt/kit'
import type { Nuxt, NuxtModule } from '@nuxt/schema'
import { join } from 'pathe'
import type { LtrlUserConfig } from './config'
import { addDevLoop } from './dev'
import { type Command, commandOf, refuseToBuild } from './host/command'
import { reloadOnEveryEdit } from './host/internals'
import { type AutoImports, trackAutoImports } from './host/auto-imports'
import { trackViteServer } from './host/vite'
import { compatibility, logger, MODULE_NAME, requireSupportedNuxt, stop } from './host/meta'
import { findServer } from './host/server'
import { addIntegrations } from './integrations'
import { checkTranslations } from './integrations/i18n'
import { formatErrors, formatIssue } from './model/issue'
import { type Context, GENERATED_DIR, type Run } from './nuxt/context'
import { addDirectImports } from './nuxt/direct-imports'
import { addAutoImports, addCode } from './nuxt/generated'
import { writeOutput } from './nuxt/output'
import { addPayloadGuard } from './nuxt/payload-guard'
import { createRead } from './nuxt/read'
import { addRuntimeConfigDelivery, checkRuntimeConfigIsFree } from './nuxt/runtime-config'
import { addConfigToTypeCheck, addTypes } from './nuxt/types'
import { type LtrlOptions, resolveSettings } from './settings'
import { noteInlineOptions, noteOptionsBeforeModules } from './sources/nuxt/modules'

export type { LtrlOptions }
export type ModuleOptions = LtrlUserConfig

export interface ModuleHooks {
  /** Hands over the merged config to change in place. It is checked afterwards. */
  'ltrl:extend': (config: Record<string, unknown>) => void | Promise<void>
}

declare module '@nuxt/schema' {
  interface NuxtHooks { 'ltrl:extend': ModuleHooks['ltrl:extend'] }
  interface NuxtConfig { ltrlOptions?: Partial<LtrlOptions> }
  interface NuxtOptions { ltrlOptions?: Partial<LtrlOptions> }
}

// Both module names are declared. If an app's types add to both, older versions of Nuxt have two sets of interfaces.
declare module 'nuxt/schema' {
  interface NuxtHooks { 'ltrl:extend': ModuleHooks['ltrl:extend'] }
  interface NuxtConfig { ltrlOptions?: Partial<LtrlOptions> }
  interface NuxtOptions { ltrlOptions?: Partial<LtrlOptions> }
}

async function install(nuxt: Nuxt, command: Command, autoImports: AutoImports): Promise<void> {
  const configErrors = checkRuntimeConfigIsFree(nuxt)
  const settings = resolveSettings(nuxt.options.ltrlOptions, configErrors)
  const run: Run = { nuxt, settings, command }

  const read = createRead(run, configErrors, checkTranslations)
  const reading = await read()
  // Warnings come first, since one may be the cause of an error.
  for (const warning of reading.warnings) logger.warn(formatIssue(warning))
  if (reading.errors.length && command !== 'dev') stop(formatErrors(reading.errors))

  const context: Context = {
    ...run,
    literals: reading.literals,
    sourceFiles: reading.changes.files,
    server: await findServer(nuxt),
    getViteServer: trackViteServer(nuxt),
    runtimeDir: createResolver(import.meta.url).resolve('./runtime'),
    generatedDir: join(nuxt.options.buildDir, GENERATED_DIR),
    autoImports,
    phases: { page: { files: [], steps: [] }, later: { files: [], steps: [] } },
    restartRules: [],
  }

  addCode(context)
  addTypes(context)
  await addAutoImports(context)
  if (settings.delivery === 'runtimeConfig') addRuntimeConfigDelivery(context)
  addPayloadGuard(context)
  writeOutput(context, reading.committed)
  await addIntegrations(context)
  if (settings.delivery === 'bundle' || command === 'dev') addDirectImports(context)
  if (command !== 'dev') return
  if (reading.usesNuxtConfig) await reloadOnEveryEdit(nuxt)
  addDevLoop(context, reading, read)
}

const definition = defineNuxtModule<ModuleOptions>({
  meta: { name: MODULE_NAME, configKey: 'ltrl', compatibility },
  // Nuxt asks every module this before it sets any up.
  moduleDependencies(nuxt) {
    noteOptionsBeforeModules(nuxt)
    return {}
  },
  setup(_, nuxt) {
    const command = commandOf(nuxt)
    // A preview serves the last build, whatever the sources say now.
    if (command === 'preview') return refuseToBuild(nuxt, MODULE_NAME)
    const autoImports = trackAutoImports(nuxt)
    // Once every module is set up, their order doesn't matter.
    nuxt.hook('modules:done', () => install(nuxt, command, autoImports))
    addConfigToTypeCheck(nuxt)
  },
})

// `setup` sees inline options only after a merge that joins lists, and only the first time it is installed.
const module: NuxtModule<ModuleOptions> = Object.assign(async (inlineOptions: ModuleOptions, nuxt: Nuxt) => {
  await requireSupportedNuxt(nuxt)
  noteInlineOptions(nuxt, inlineOptions)
  return definition({}, nuxt)
}, definition)

export default module
