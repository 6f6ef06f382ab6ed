// Finds the locales' files as @nuxtjs/i18n does, since it shares no list of them. A test compares the two.
import { readFileSync } from 'node:fs'
import { findPath } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { defu } from 'defu'
import { isAbsolute, resolve } from 'pathe'
import { attempt } from '../../host/attempt'
import { getLayers, inlineOptionsOf, type Layer } from '../../host/internals'
import { getListeners } from '../../host/hooks'
import type { Reader } from '../../sources/formats/reader'
import { optionsOf } from '../options'
import type { Locale } from './gaps'

export const I18N = '@nuxtjs/i18n'
const DATA_FILE = /\.(?:json|ya?ml)$/i
const CONFIG_EXTENSIONS = ['.js', '.cjs', '.mjs', '.ts', '.cts', '.mts']
/** An i18n.config can't be run outside the app. These show that it may add messages, or change how keys are read. */
const MAY_ADD_MESSAGES = /messages|messageResolver|flatJson|\.\.\.|\b(?:import|require)\b|\bfrom\s*['"]/

type FileOption = string | { path: string }

interface I18nOptions {
  defaultLocale?: string
  restructureDir?: string
  langDir?: string
  vueI18n?: string
  bundle?: { onlyLocales?: string | string[] }
  locales?: (string | { code: string, file?: FileOption, files?: FileOption[] })[]
}

/** A layer's options, with the folder that their paths start from. */
type LayerOptions = I18nOptions & { dir: string }

interface LocaleFile {
  code: string
  path: string
}

/**
 * @nuxtjs/i18n reads each layer itself, and passes over one that gives it no options.
 * There the `i18n` key wins over inline options, which is the reverse of Nuxt's own merge.
 */
function readLayer(layer: Layer): LayerOptions[] {
  const [inline] = inlineOptionsOf(layer, I18N)
  if (!layer.config.i18n && !inline) return []
  const options: I18nOptions = defu(layer.config.i18n || {}, inline || {})
  return [{ ...options, dir: resolve(layer.root, options.restructureDir ?? 'i18n') }]
}

function filesOf({ locales = [] }: I18nOptions): LocaleFile[] {
  return locales.filter(locale => typeof locale !== 'string').flatMap(({ code, file, files = [] }) =>
    [file ?? files].flat().map(each => ({ code, path: typeof each === 'string' ? each : each.path })))
}

function findLocaleFiles(merged: I18nOptions, layers: LayerOptions[]): LocaleFile[] {
  // Another module may have added locales to the merged options. Those count only with absolute paths.
  const { langDir = '' } = merged
  const absolute = isAbsolute(langDir) ? filesOf(merged).filter(({ path }) => path.startsWith(langDir)) : []
  const inLayers = layers.flatMap(layer =>
    filesOf(layer).map(({ code, path }) => ({ code, path: resolve(layer.dir, layer.langDir ?? 'locales', path) })))
  const onlyLocales = [layers.find(layer => layer.bundle?.onlyLocales)?.bundle?.onlyLocales ?? []].flat()
  return [...absolute, ...inLayers].filter(({ code }) => !onlyLocales.length || onlyLocales.includes(code))
}

async function configMayAddMessages({ vueI18n = '' }: I18nOptions, layers: LayerOptions[]): Promise<boolean> {
  const inLayers = layers.map(layer => resolve(layer.dir, layer.vueI18n || 'i18n.config'))
  const candidates = isAbsolute(vueI18n) ? [vueI18n, ...inLayers] : inLayers
  const files = await Promise.all(candidates.map(path => findPath(path, { extensions: CONFIG_EXTENSIONS })))
  return files.some(file => file !== null && MAY_ADD_MESSAGES.test(readFileSync(file, 'utf8')))
}

/** Returns no locales if no file can have a message for a literal, since parsing every file is slow. */
export async function readLocales(nuxt: Nuxt, reader: Reader, hasOwnKeys: boolean): Promise<Locale[]> {
  const merged = optionsOf<I18nOptions>(I18N, getLayers(nuxt), (nuxt.options as { i18n?: unknown }).i18n)
  const layers = getLayers(nuxt).flatMap(readLayer)
  const files = findLocaleFiles(merged, layers)
  if (!hasOwnKeys && !files.some(({ path }) => attempt(() => readFileSync(path).includes('ltrl')))) return []

  const moduleAddsMessages = getListeners(nuxt, 'i18n:registerModule').length > 0
  const isComplete = !moduleAddsMessages && !await configMayAddMessages(merged, layers)
  const locales = new Map<string, Locale>()

  for (const { code, path } of files) {
    const isDefault = code === merged.defaultLocale
    const locale = locales.get(code) ?? { code, source: reader.nameOf(path), files: [], isComplete, isDefault }
    const messages = DATA_FILE.test(path) ? await reader.read(path, { hasTypedKeys: true }) : undefined
    if (messages === undefined) locale.isComplete = false
    else locale.files.push(messages)
    locales.set(code, locale)
  }
  return [...locales.values()]
}
