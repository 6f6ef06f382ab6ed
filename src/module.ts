import { createResolver, defineNuxtModule } from '@nuxt/kit'
import type { Nuxt, NuxtModule } from '@nuxt/schema'
import type { LtrlUserConfig } from './config'
import { formatIssue, throwErrors } from './model/issue'
import { buildModel } from './model/model'
import { addBundleDelivery } from './nuxt/bundle'
import { addDevtoolsTab } from './nuxt/devtools'
import { addGeneratedFiles } from './nuxt/generated'
import { isPreparing } from './nuxt/internals'
import { type AddImports, prepareLateImports } from './nuxt/kit'
import { followSources, type Reading } from './nuxt/live'
import { guardStoredCodes } from './nuxt/lock'
import { compatibility, logger, MODULE_NAME, requireSupportedNuxt } from './nuxt/meta'
import { checkOutputIsOurs, writeOutput } from './nuxt/output'
import { addRuntimeConfigDelivery, checkRuntimeConfigIsFree } from './nuxt/runtime-config'
import { type LtrlOptions, resolveSettings } from './settings'
import { readEntries } from './sources'
import { noteInlineOptions, noteOptionsBeforeModules } from './sources/nuxt/modules'
import { createReader, type ReadCache } from './sources/formats/reader'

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
  const runtimeDir = createResolver(import.meta.url).resolve('./runtime')
  const configErrors = checkRuntimeConfigIsFree(nuxt)
  const settings = resolveSettings(nuxt.options.ltrlOptions, configErrors)

  const cache: ReadCache = new Map()

  async function read(): Promise<Reading> {
    const reader = createReader(nuxt.options.rootDir, nuxt.options.alias, cache)
    const model = buildModel(await readEntries(nuxt, reader))
    const outputErrors = settings.output ? checkOutputIsOurs(nuxt, settings.output) : []
    model.errors.unshift(...configErrors, ...reader.errors, ...outputErrors)
    guardStoredCodes(nuxt, model)
    return { ...model, isStale: reader.changes.hasChanged }
  }

  const reading = await read()
  const { literals } = reading
  if (nuxt.options.dev && !isPreparing(nuxt)) followSources(nuxt, reading, read)
  else throwErrors(reading.errors)
  for (const warning of reading.warnings) logger.warn(formatIssue(warning))

  if (settings.output && !reading.errors.length) writeOutput(nuxt, settings.output, literals)
  if (settings.delivery === 'runtimeConfig') addRuntimeConfigDelivery(nuxt, literals, runtimeDir)
  const generatedDir = await addGeneratedFiles(nuxt, literals, { runtimeDir, addImports, ...settings })
  if (settings.delivery === 'bundle') addBundleDelivery(literals, generatedDir)
  if (nuxt.options.dev) addDevtoolsTab(nuxt, literals, runtimeDir)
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
    nuxt.hook('prepare:types', ({ nodeTsConfig }) => void nodeTsConfig?.include?.push(`${nuxt.options.rootDir}/ltrl.config.*`))
  },
})

// `setup` sees inline options only after a merge that joins lists, and only the first time it is installed.
const module: NuxtModule<ModuleOptions> = Object.assign(async (inlineOptions: ModuleOptions, nuxt: Nuxt) => {
  await requireSupportedNuxt(nuxt)
  noteInlineOptions(nuxt, inlineOptions)
  return definition({}, nuxt)
}, definition)

export default module
