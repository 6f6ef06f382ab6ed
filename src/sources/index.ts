import type { Nuxt } from '@nuxt/schema'
import { resolve } from 'pathe'
import type { Entry } from '../model/model'
import { type Config, getLayers, getProgramOverrides, type Layer } from '../nuxt/internals'
import { MODULE_NAME } from '../nuxt/meta'
import { DEFAULT_SETTINGS } from '../settings'
import { readConfigFile, readLiteralFiles } from './formats/files'
import type { Reader } from './formats/reader'
import { extendEntries, mergeSources, type Source } from './merge'
import { readConfigKey, readInlineOptions, readProgramOverrides } from './nuxt/config'
import { dirSetByModule, readModuleEntries } from './nuxt/modules'
import { readRcFiles } from './nuxt/rc'

function dirOf(config?: Config): string | undefined {
  const dir = (config?.ltrlOptions as Config | undefined)?.dir
  return typeof dir === 'string' ? dir : undefined
}

/** Not from the merged options, where a lower layer's choice would move the app's folder. */
function appDirOf(nuxt: Nuxt, app: Layer, rcFiles: Config[]): string {
  const configs = [getProgramOverrides(nuxt), app.config, ...rcFiles.toReversed()]
  return dirSetByModule(nuxt) ?? configs.map(dirOf).find(Boolean) ?? DEFAULT_SETTINGS.dir
}

/** `between` stands under the layer's nuxt.config, and over its files. */
async function readLayer(nuxt: Nuxt, layer: Layer, dir: string, between: Source[], reader: Reader): Promise<Source[]> {
  const files = await readLiteralFiles(resolve(layer.root, dir), reader)
  const configFile = await readConfigFile(layer.root, reader)
  const inNuxtConfig = [
    ...await readConfigKey(nuxt, layer, 'ltrl', reader),
    ...readInlineOptions(layer, MODULE_NAME, reader),
  ]
  return [
    ...files,
    ...configFile ? [configFile] : [],
    ...between,
    ...inNuxtConfig.map(source => ({ ...source, mayRepeat: configFile })),
  ]
}

/** Every source, merged in order. Errors go to the reader. */
export async function readEntries(nuxt: Nuxt, reader: Reader): Promise<Entry[]> {
  const [app, ...lowerLayers] = getLayers(nuxt) as [Layer, ...Layer[]]
  const rcFiles = readRcFiles(nuxt)
  const appDir = appDirOf(nuxt, app, rcFiles)
  const userConfigs = [app.config, ...lowerLayers.map(layer => layer.config), ...rcFiles]
  const modules = await readModuleEntries(nuxt, userConfigs, reader)

  const sources = [...modules.defaults]
  for (const layer of lowerLayers.toReversed()) {
    sources.push(...await readLayer(nuxt, layer, dirOf(layer.config) ?? appDir, [], reader))
  }
  const rcSources = rcFiles.flatMap(config => reader.toSources('.nuxtrc', config.ltrl || undefined))
  sources.push(...await readLayer(nuxt, app, appDir, rcSources, reader))
  sources.push(...readProgramOverrides(nuxt, 'ltrl', reader), ...modules.overrides)

  const entries = mergeSources(sources, reader.errors)
  return extendEntries(entries, 'the ltrl:extend hook', config => nuxt.callHook('ltrl:extend', config))
}
