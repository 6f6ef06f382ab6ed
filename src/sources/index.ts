import type { Nuxt } from '@nuxt/schema'
import { resolve } from 'pathe'
import { listSome } from '../runtime/core/describe'
import type { Entry } from '../model/literal'
import { type Config, getLayers, getProgramOverrides, type Layer } from '../host/internals'
import { getListeners } from '../host/hooks'
import { MODULE_NAME } from '../host/meta'
import { DEFAULT_SETTINGS } from '../settings'
import { placeForFunctions, readConfigFile, readLiteralFiles } from './formats/files'
import type { Reader } from './formats/reader'
import { type Extend, extendEntries, mergeSources, type Source } from './merge'
import { findMisplaced } from './misplaced'
import { readConfigKey, readInlineOptions, readProgramOverrides, readRcFiles } from './nuxt/config'
import { PRODUCTION } from './nuxt/environments'
import { dirSetByModule, readModuleEntries } from './nuxt/modules'

function dirOf(config?: Config): string | undefined {
  const dir = (config?.ltrlOptions as Config | undefined)?.dir
  return typeof dir === 'string' ? dir : undefined
}

/** Reads the app's own layer. In the merged options, a lower layer's `dir` would move the app's folder. */
function appDirOf(nuxt: Nuxt, app: Layer, rcFiles: Config[]): string {
  const configs = [getProgramOverrides(nuxt), app.config, ...rcFiles.toReversed()]
  return dirSetByModule(nuxt) ?? configs.map(dirOf).find(Boolean) ?? DEFAULT_SETTINGS.dir
}

function findHook(nuxt: Nuxt): Extend | undefined {
  return getListeners(nuxt, 'ltrl:extend').length ? config => nuxt.callHook('ltrl:extend', config) : undefined
}

interface ReadSettings {
  /** Gives what a plain `nuxt build` would have, whatever this run is. */
  asProduction: boolean
  warnsIfNone: boolean
}

interface Entries {
  entries: Entry[]
  /** Whether nuxt.config gives any literal, or could give one through the hook. */
  usesNuxtConfig: boolean
}

/** Every source, merged in order. Errors go to the reader. */
export async function readEntries(nuxt: Nuxt, reader: Reader, settings: ReadSettings): Promise<Entries> {
  const { asProduction, warnsIfNone } = settings
  const [app, ...lowerLayers] = getLayers(nuxt) as [Layer, ...Layer[]]
  const rcFiles = readRcFiles(nuxt)
  const appDir = appDirOf(nuxt, app, rcFiles)
  const fromProgram = readProgramOverrides(nuxt, 'ltrl', reader)
  const userConfigs = [app.config, ...lowerLayers.map(layer => layer.config), ...rcFiles]
  const userEntries = [...userConfigs.map(config => config.ltrl), ...fromProgram.map(source => source.entries)]
  const modules = await readModuleEntries(nuxt, userEntries, reader)

  const dirOfLayer = (layer: Layer): string => layer === app ? appDir : dirOf(layer.config) ?? appDir
  const extendIn = placeForFunctions(app.root)
  const hook = findHook(nuxt)
  let usesNuxtConfig = hook !== undefined

  /** The sources in `between` win over the layer's files, and lose to its nuxt.config. */
  async function readLayer(layer: Layer, between: Source[] = []): Promise<Source[]> {
    const files = await readLiteralFiles(resolve(layer.root, dirOfLayer(layer)), reader, extendIn)
    const configFile = await readConfigFile(layer.root, reader)
    const inNuxtConfig = [
      ...await readConfigKey(nuxt, layer, 'ltrl', reader, asProduction ? PRODUCTION : undefined),
      ...readInlineOptions(layer, MODULE_NAME, reader),
    ]
    usesNuxtConfig ||= inNuxtConfig.length > 0 || between.length > 0
    return [
      ...files,
      ...configFile ? [configFile] : [],
      ...between,
      ...inNuxtConfig.map(source => ({ ...source, mayRepeat: configFile })),
    ]
  }

  const sources = [...modules.defaults]
  for (const layer of lowerLayers.toReversed()) sources.push(...await readLayer(layer))
  const rcSources = rcFiles.flatMap(config => reader.toSources('.nuxtrc', config.ltrl || undefined))
  sources.push(...await readLayer(app, rcSources), ...asProduction ? [] : fromProgram, ...modules.overrides)
  // Misplaced files are looked for only once, in the read for this run's own environment.
  for (const layer of asProduction ? [] : [app, ...lowerLayers]) {
    reader.warnings.push(...findMisplaced(layer, dirOfLayer(layer), reader, nuxt.options.alias))
  }

  const merged = mergeSources(sources, reader.errors)
  const entries = await extendEntries(merged, 'the ltrl:extend hook', hook)
  if (!entries.length && warnsIfNone) {
    const dirs = [app, ...lowerLayers].map(layer => `${reader.nameOf(resolve(layer.root, dirOfLayer(layer)))}/`)
    const places = `nuxt.config's \`ltrl\`, ltrl.config and ${listSome(dirs)}`
    reader.warnings.push({ source: app.root, message: `This build found no literal. It looked in ${places}.` })
  }
  return { entries, usesNuxtConfig }
}
