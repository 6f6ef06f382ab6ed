// A key of nuxt.config, layer by layer. Nuxt's merged options won't do: they join lists and drop `null`.
import type { Nuxt } from '@nuxt/schema'
import { basename, resolve } from 'pathe'
import type { Source } from '../merge'
import type { Reader } from '../formats/reader'

export type Layer = Nuxt['options']['_layers'][number]
type Config = Record<string, unknown> & { $env?: Record<string, Config | undefined> }

export function layersLowestFirst(nuxt: Nuxt): Layer[] {
  return nuxt.options._layers.toReversed()
}

/** The layer's nuxt.config. Nuxt leaves the extension off for the app's own. */
function nuxtConfigFile(nuxt: Nuxt, layer: Layer): string {
  const file = resolve(layer.cwd, layer.configFile ?? 'nuxt.config')
  return basename(file) === 'nuxt.config' && layer === nuxt.options._layers[0] ? nuxt.options._nuxtConfigFile ?? file : file
}

/** The blocks that override a config in this environment, lowest first. */
function overridesOf(nuxt: Nuxt, config: Config): [label: string, block: Config | undefined][] {
  const env = nuxt.options._loadOptions?.envName ?? process.env.NODE_ENV
  return env ? [[`$${env}`, config[`$${env}`] as Config | undefined], [`$env.${env}`, config.$env?.[env]]] : []
}

async function readAsWritten(file: string, reader: Reader): Promise<Config | undefined> {
  const scope = globalThis as { defineNuxtConfig?: unknown }
  const isProvided = 'defineNuxtConfig' in scope
  scope.defineNuxtConfig ??= (config: unknown): unknown => config
  try {
    // Nuxt restarts by itself when this file changes, but not when its imports do.
    const config = await reader.read(file, { watch: false })
    return typeof config === 'function' ? await config() : config as Config | undefined
  }
  finally {
    if (!isProvided) delete scope.defineNuxtConfig
  }
}

/** What the layer's nuxt.config gives under `key`, then its `$development` or `$production` override. */
export async function readConfigKey(nuxt: Nuxt, layer: Layer, key: string, reader: Reader): Promise<Source[]> {
  const loaded = layer.config as unknown as Config
  if (loaded[key] === undefined || loaded[key] === false) return []

  // Nuxt has already merged an override into the layer, and in dev Node may have kept an old copy of an import.
  const file = nuxtConfigFile(nuxt, layer)
  const isAltered = nuxt.options.dev || overridesOf(nuxt, loaded).some(([, block]) => block?.[key] !== undefined)
  const config = isAltered && /\.[cm]?[jt]s$/.test(file) ? await readAsWritten(file, reader) : loaded
  if (!config) return []

  const name = reader.nameOf(file)
  return [
    ...reader.toSources(name, config[key]),
    ...overridesOf(nuxt, config).flatMap(([label, block]) => reader.toSources(`${name} (${label})`, block?.[key])),
  ]
}

export function inlineOptionsOf(layer: Layer, moduleName: string): unknown[] {
  return (layer.config.modules ?? []).flatMap(module => Array.isArray(module) && module[0] === moduleName ? [module[1]] : [])
}

/** `modules: [['nuxt-ltrl', { ... }]]`. Nuxt passes on only the first of these, so each layer's are read here. */
export function readInlineOptions(nuxt: Nuxt, layer: Layer, moduleName: string, reader: Reader): Source[] {
  const name = `${reader.nameOf(nuxtConfigFile(nuxt, layer))} (inline options)`
  return inlineOptionsOf(layer, moduleName).flatMap(options => reader.toSources(name, options))
}

/** What a program that starts Nuxt, a test runner for instance, passes as `overrides`. */
export function readOverrides(nuxt: Nuxt, key: string, reader: Reader): Source[] {
  const overrides = (nuxt.options._loadOptions as { overrides?: Config } | undefined)?.overrides
  return reader.toSources('the overrides given to Nuxt', overrides?.[key])
}
