// Nuxt's own config, as each layer and override wrote it.
import type { Nuxt } from '@nuxt/schema'
import { read, readUser } from 'rc9'
import { attempt } from '../../host/attempt'
import { type Config, getEnvName, inlineOptionsOf, type Layer } from '../../host/internals'
import { isInside } from '../../host/paths'
import type { Path } from '../../runtime/core/check/issue'
import { isPlain, ownField } from '../../runtime/core/data'
import { isNewerThanProcess } from '../../host/file-checks'
import { findImports } from '../formats/imports'
import type { Reader, SourceSettings } from '../formats/reader'
import type { Source } from '../merge'
import { type Outline, partAt } from '../places/outline'
import { type Override, overridesOf, programOverridesOf } from './environments'
import { readExtendsOverrides } from './extends'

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

/**
 * Watches the files that Nuxt doesn't: a config's imports, and a config outside the app. Returns whether Nuxt's copy of
 * the config is out of date.
 */
function followEdits(nuxt: Nuxt, file: string, reader: Reader): boolean {
  const { files, isBroken } = findImports(file, nuxt.options.alias)
  if (!isInside(nuxt.options.rootDir, file) && !file.includes('/node_modules/')) files.push(file)
  files.forEach(reader.changes.watchFile)
  return isBroken || files.some(isNewerThanProcess)
}

/**
 * Nuxt has merged this run's overrides into its copy of the config. That is harmless for an entry that `wanted`
 * replaces anyway. Any other entry needs the value that the merge hid, and only running the file again gives that.
 */
function findHidden(mergedIn: Override[], wanted: Override[]): string[] {
  const entriesOf = (overrides: Override[]): [string, unknown][] =>
    overrides.flatMap(([, entries]) => isPlain(entries) ? Object.entries(entries) : [])
  const lowest = new Map(entriesOf(wanted).reverse())
  const isReplaced = (name: string): boolean => lowest.has(name) && typeof lowest.get(name) !== 'function'
  return entriesOf(mergedIn).map(([name]) => name).filter(name => !isReplaced(name))
}

function restoreHidden(merged: Config, hidden: string[], written: Config = {}): Config {
  const restored = Object.entries(merged).flatMap(([name, entry]) => {
    if (!hidden.includes(name)) return [[name, entry]]
    return Object.hasOwn(written, name) ? [[name, ownField(written, name)]] : []
  })
  return Object.fromEntries(restored)
}

/** Nuxt reads a config and its imports as UTF-8 whatever they hold, and puts U+FFFD in place of a bad byte. */
function checkEncodings(nuxt: Nuxt, file: string, entries: unknown, reader: Reader): void {
  if (!attempt(() => JSON.stringify(entries))?.includes('\uFFFD')) return
  for (const each of [file, ...findImports(file, nuxt.options.alias).files]) reader.checkEncoding(each)
}

/** What the layer's nuxt.config gives under `key`, then each of its overrides for `envName`. */
export async function readConfigKey(
  nuxt: Nuxt,
  layer: Layer,
  key: string,
  reader: Reader,
  envName = getEnvName(nuxt),
): Promise<Source[]> {
  const file = layer.configFile
  const hasKey = layer.config[key] !== undefined || overridesOf(layer.config, key, envName).length > 0
  if (!hasKey || layer.config[key] === false) return []

  checkEncodings(nuxt, file, layer.config[key], reader)
  const isStale = nuxt.options.dev && /\.[cm]?[jt]s$/.test(file) && followEdits(nuxt, file, reader)
  const config = isStale ? await runAgain(file, reader) : layer.config
  if (!config) return []

  const overrides = overridesOf(config, key, envName, layer.overrides)
  const hidden = isStale ? [] : findHidden(overridesOf(config, key, getEnvName(nuxt), layer.overrides), overrides)
  let own = config[key]
  if (hidden.length && isPlain(own)) own = restoreHidden(own, hidden, (await runAgain(file, reader))?.[key] as Config)

  const name = reader.nameOf(file)
  const writtenAt = (path: Path): SourceSettings => ({ getOutline: () => partAt(reader.outlineOf(file), path) })
  const toSources = ([label, entries, path]: Override): Source[] => path
    ? reader.toSources(`${name} (${label})`, entries, writtenAt(path))
    : readExtendsOverrides(nuxt, key, entries, reader)
  return [...reader.toSources(name, own, writtenAt([key])), ...overrides.flatMap(toSources)]
}

/** `modules: [['nuxt-ltrl', { ... }]]`. Nuxt passes on only the first of these, so each layer's are read here. */
export function readInlineOptions(layer: Layer, moduleName: string, reader: Reader): Source[] {
  const name = `${reader.nameOf(layer.configFile)} (inline options)`
  function getOutline(): Outline | undefined {
    const modules = partAt(reader.outlineOf(layer.configFile), ['modules'])?.contents().items
    return partAt(modules?.findLast(module => partAt(module, [0])?.written()?.value === moduleName), [1])
  }
  return inlineOptionsOf(layer, moduleName).flatMap(options => reader.toSources(name, options, { getOutline }))
}

export function readProgramOverrides(nuxt: Nuxt, key: string, reader: Reader): Source[] {
  return programOverridesOf(nuxt, key).flatMap(entries => reader.toSources('the overrides given to Nuxt', entries))
}

/** The user's, the workspace's and the app's .nuxtrc, lowest first. Nuxt merges them, but lists them in no layer. */
export function readRcFiles({ options: { workspaceDir, rootDir } }: Nuxt): Config[] {
  const name = '.nuxtrc'
  return [readUser({ name }), ...[...new Set([workspaceDir, rootDir])].map(dir => read({ name, dir }))]
}
