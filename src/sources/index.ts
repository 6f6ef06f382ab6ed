import type { Nuxt } from '@nuxt/schema'
import { resolve } from 'pathe'
import type { Entry } from '../model/model'
import { DEFAULT_SETTINGS } from '../settings'
import { readConfigFile, readLiteralFiles } from './formats/files'
import { extendEntries, mergeSources, type Source } from './merge'
import { MODULE_NAME, readModuleEntries } from './nuxt/modules'
import { type Layer, layersLowestFirst, readConfigKey, readInlineOptions, readOverrides } from './nuxt/config'
import type { Reader } from './formats/reader'

/** A layer's own setting, else the app's. One layer's choice doesn't move the folder of another. */
function folderOf(nuxt: Nuxt, layer: Layer): string {
  const given = [layer, nuxt.options._layers[0]].map(each => each?.config.ltrlOptions?.dir)
  return given.find(dir => typeof dir === 'string') ?? DEFAULT_SETTINGS.dir
}

async function readLayer(nuxt: Nuxt, layer: Layer, reader: Reader): Promise<Source[]> {
  const root = layer.config.rootDir ?? layer.cwd
  const files = await readLiteralFiles(resolve(root, folderOf(nuxt, layer)), reader)
  const configFile = await readConfigFile(root, reader)
  const inNuxtConfig = [...await readConfigKey(nuxt, layer, 'ltrl', reader), ...readInlineOptions(nuxt, layer, MODULE_NAME, reader)]
  return [...files, ...configFile ? [configFile] : [], ...inNuxtConfig.map(source => ({ ...source, mayRepeat: configFile }))]
}

/** Every source, merged in order. Errors go to the reader. */
export async function readEntries(nuxt: Nuxt, reader: Reader): Promise<Entry[]> {
  const { defaults, overrides } = await readModuleEntries(nuxt, reader)
  const sources = [...defaults]
  for (const layer of layersLowestFirst(nuxt)) sources.push(...await readLayer(nuxt, layer, reader))
  sources.push(...readOverrides(nuxt, 'ltrl', reader), ...overrides)
  return extendEntries(mergeSources(sources, reader.errors), 'the ltrl:extend hook', config => nuxt.callHook('ltrl:extend', config))
}
