import type { Nuxt } from '@nuxt/schema'
import { resolve } from 'pathe'
import type { Entry } from '../model/model'
import { readConfigFile, readLiteralFiles } from './files'
import { extendEntries, mergeSources, type Source } from './merge'
import { MODULE_NAME, readModuleEntries } from './modules'
import { type Layer, layersLowestFirst, readConfigKey, readInlineOptions, readOverrides } from './nuxt-config'
import type { Reader } from './reader'

async function readLayer(nuxt: Nuxt, layer: Layer, defaultDir: string, reader: Reader): Promise<Source[]> {
  const root = layer.config.rootDir ?? layer.cwd
  const ownDir = (layer.config as { ltrlOptions?: { dir?: unknown } }).ltrlOptions?.dir
  const files = await readLiteralFiles(resolve(root, typeof ownDir === 'string' ? ownDir : defaultDir), reader)
  const configFile = await readConfigFile(root, reader)
  const inNuxtConfig = [...await readConfigKey(nuxt, layer, 'ltrl', reader), ...readInlineOptions(nuxt, layer, MODULE_NAME, reader)]
  return [...files, ...configFile ? [configFile] : [], ...inNuxtConfig.map(source => ({ ...source, mayRepeat: configFile }))]
}

/** Every source, merged in order. Faults go to the reader. */
export async function readEntries(nuxt: Nuxt, dir: string, reader: Reader): Promise<Entry[]> {
  const { defaults, overrides } = await readModuleEntries(nuxt, reader)
  const sources = [...defaults]
  for (const layer of layersLowestFirst(nuxt)) sources.push(...await readLayer(nuxt, layer, dir, reader))
  sources.push(...readOverrides(nuxt, 'ltrl', reader), ...overrides)
  return extendEntries(mergeSources(sources, reader.faults), 'the ltrl:extend hook', config => nuxt.callHook('ltrl:extend', config))
}
