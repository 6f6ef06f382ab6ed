import { createResolver, defineNuxtModule } from '@nuxt/kit'
import type { Nuxt, NuxtModule } from '@nuxt/schema'
import { join } from 'pathe'
import type { LtrlUserConfig } from './config'
import { formatIssue, throwErrors } from './model/issue'
import { type Context, GENERATED_DIR } from './nuxt/context'
import { createCurrent } from './nuxt/current'
import { addDevtoolsTab } from './dev/devtools'
import { addDirectImports } from './nuxt/direct-imports'
import { addAutoImports, addCode, addTypes } from './nuxt/generated'
import { addLabels } from './integrations/i18n/index'
import { addIcons } from './integrations/icons'
import { isPreparing } from './host/internals'
import { type AddImports, prepareLateImports } from './host/kit'
import { followSources } from './dev/index'
import { compatibility, logger, MODULE_NAME, requireSupportedNuxt } from './host/meta'
import { writeOutput } from './nuxt/output'
import { addPayloadGuard } from './nuxt/payload-guard'
import { createRead } from './nuxt/read'
import { addRuntimeConfigDelivery, checkRuntimeConfigIsFree } from './nuxt/runtime-config'
import { addTailwindSource } from './integrations/tailwind'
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

async function install(nuxt: Nuxt, addImports: AddImports): Promise<void> {
  const isDev = nuxt.options.dev && !isPreparing(nuxt)
  const configErrors = checkRuntimeConfigIsFree(nuxt)
  const settings = resolveSettings(nuxt.options.ltrlOptions, configErrors)

  const read = createRead(nuxt, settings, configErrors)
  const reading = await read()
  if (!isDev) throwErrors(reading.errors)
  for (const warning of reading.warnings) logger.warn(formatIssue(warning))

  const context: Context = {
    nuxt,
    settings,
    current: createCurrent(reading.literals),
    runtimeDir: createResolver(import.meta.url).resolve('./runtime'),
    generatedDir: join(nuxt.options.buildDir, GENERATED_DIR),
    addImports,
  }

  if (settings.delivery === 'runtimeConfig') addRuntimeConfigDelivery(context)
  if (settings.delivery === 'bundle' || isDev) addDirectImports(context)
  addCode(context)
  addTypes(context)
  await addAutoImports(context)
  writeOutput(context, reading.committed)

  await addLabels(context)
  addTailwindSource(context)
  addIcons(context)
  addPayloadGuard(context)

  if (!isDev) return
  addDevtoolsTab(context)
  followSources(context, reading, read)
}

const definition = defineNuxtModule<ModuleOptions>({
  meta: { name: MODULE_NAME, configKey: 'ltrl', compatibility },
  // Nuxt asks every module this before it sets any up.
  moduleDependencies(nuxt) {
    noteOptionsBeforeModules(nuxt)
    return {}
  },
  setup(_, nuxt) {
    const addImports = prepareLateImports(nuxt)
    // Once every module is set up, their order doesn't matter.
    nuxt.hook('modules:done', () => install(nuxt, addImports))
    // So that the config is type-checked even when nothing imports it. Nuxt 3 has no such project.
    nuxt.hook('prepare:types', ({ nodeTsConfig }) => {
      nodeTsConfig?.include?.push(`${nuxt.options.rootDir}/ltrl.config.*`)
    })
  },
})

// `setup` sees inline options only after a merge that joins lists, and only the first time it is installed.
const module: NuxtModule<ModuleOptions> = Object.assign(async (inlineOptions: ModuleOptions, nuxt: Nuxt) => {
  await requireSupportedNuxt(nuxt)
  noteInlineOptions(nuxt, inlineOptions)
  return definition({}, nuxt)
}, definition)

export default module
