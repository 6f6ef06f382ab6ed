// A key of nuxt.config, as each layer wrote it.
import type { Nuxt } from '@nuxt/schema'
import { type Config, getEnvName, getProgramOverrides, type Layer } from '../../nuxt/internals'
import { isPlain, ownField } from '../../runtime/core/data'
import { isNewerThanProcess } from '../formats/changes'
import { findImports } from '../formats/imports'
import type { Reader } from '../formats/reader'
import type { Source } from '../merge'

interface Override {
  label: string
  entries: unknown
  isOutsideProduction: boolean
}

/** The blocks that stand over a config's own `key`, lowest first. */
function overridesOf(nuxt: Nuxt, layer: Layer, config: Config, key: string): Override[] {
  const env = getEnvName(nuxt) ?? ''
  const blocks: [label: string, block: unknown][] = [
    [`$${env}`, config[`$${env}`]],
    [`$env.${env}`, (config.$env as Config | undefined)?.[env]],
    ['overrides in extends', layer.overrides],
  ]
  return blocks
    .map(([label, block]) => ({
      label,
      entries: (block as Config | undefined)?.[key],
      isOutsideProduction: block !== layer.overrides && env !== 'production',
    }))
    .filter(({ entries }) => entries !== undefined)
}

async function runAgain(file: string, reader: Reader): Promise<Config | undefined> {
  const scope = globalThis as { defineNuxtConfig?: unknown }
  const isProvided = 'defineNuxtConfig' in scope
  scope.defineNuxtConfig ??= (config: unknown): unknown => config
  try {
    const config = await reader.read(file, { isLenient: true })
    return typeof config === 'function' ? await config() : config as Config | undefined
  }
  finally {
    if (!isProvided) delete scope.defineNuxtConfig
  }
}

/** Watches what the config imports, since Nuxt only watches the file itself, and says whether Nuxt's copy is stale. */
function followImports(nuxt: Nuxt, file: string, reader: Reader): boolean {
  const { files, isBroken } = findImports(file, nuxt.options.alias)
  files.forEach(reader.changes.watchFile)
  return isBroken || files.some(isNewerThanProcess)
}

/**
 * Nuxt's copy has the overrides merged in. That does no harm where an override replaces the entry anyway.
 * But a function needs the value that it hid, and only running the file again gives that.
 */
async function restoreHidden(merged: Config, overrides: Override[], readAgain: () => Promise<Config>): Promise<Config> {
  const hidden = overrides
    .flatMap(({ entries }) => isPlain(entries) ? Object.entries(entries) : [])
    .filter(([, entry]) => typeof entry === 'function')
    .map(([name]) => name)
  if (!hidden.length) return merged

  const written = await readAgain()
  const restored = Object.entries(merged).flatMap(([name, entry]) => {
    if (!hidden.includes(name)) return [[name, entry]]
    return Object.hasOwn(written, name) ? [[name, ownField(written, name)]] : []
  })
  return Object.fromEntries(restored)
}

/** What the layer's nuxt.config gives under `key`, then each of its overrides. */
export async function readConfigKey(nuxt: Nuxt, layer: Layer, key: string, reader: Reader): Promise<Source[]> {
  const file = layer.configFile
  if (layer.config[key] === undefined || layer.config[key] === false) return []

  const isStale = nuxt.options.dev && /\.[cm]?[jt]s$/.test(file) && followImports(nuxt, file, reader)
  const config = isStale ? await runAgain(file, reader) : layer.config
  if (!config) return []

  const overrides = overridesOf(nuxt, layer, config, key)
  const own = config[key]
  const readAgain = async (): Promise<Config> => (await runAgain(file, reader))?.[key] as Config | undefined ?? {}
  const entries = isStale || !isPlain(own) ? own : await restoreHidden(own, overrides, readAgain)
  const name = reader.nameOf(file)
  const toSources = ({ label, entries, isOutsideProduction }: Override): Source[] =>
    reader.toSources(`${name} (${label})`, entries).map(source => ({ ...source, isOutsideProduction }))
  return [...reader.toSources(name, entries), ...overrides.flatMap(toSources)]
}

export function inlineOptionsOf(layer: Layer, moduleName: string): unknown[] {
  const modules = layer.config.modules as unknown[] | undefined ?? []
  return modules.flatMap(module => Array.isArray(module) && module[0] === moduleName ? [module[1]] : [])
}

/** `modules: [['nuxt-ltrl', { ... }]]`. Nuxt passes on only the first of these, so each layer's are read here. */
export function readInlineOptions(layer: Layer, moduleName: string, reader: Reader): Source[] {
  const name = `${reader.nameOf(layer.configFile)} (inline options)`
  return inlineOptionsOf(layer, moduleName).flatMap(options => reader.toSources(name, options))
}

export function readProgramOverrides(nuxt: Nuxt, key: string, reader: Reader): Source[] {
  return reader.toSources('the overrides given to Nuxt', getProgramOverrides(nuxt)?.[key])
}
