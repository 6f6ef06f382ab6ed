// Finds the locales' files as @nuxtjs/i18n does, since it shares no list of them.
import { readFileSync } from 'node:fs'
import { findPath } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { resolve } from 'pathe'
import { attempt } from '../../host/attempt'
import { getLayers, type Layer } from '../../host/internals'
import { getListeners } from '../../host/kit'
import type { Reader } from '../../sources/formats/reader'
import { optionsOf } from '../options'
import type { Locale } from './gaps'

export const I18N = '@nuxtjs/i18n'
const DATA_FILE = /\.(?:json|ya?ml)$/i
/** An i18n.config can't be run outside the app. These show that it may add messages, or change how keys are read. */
const MAY_ADD_MESSAGES = /messages|messageResolver|flatJson|\.\.\.|\bimport\b|\bfrom\s*['"]/

type LocaleFile = string | { path: string }

interface I18nOptions {
  defaultLocale?: string
  restructureDir?: string | false
  langDir?: string
  vueI18n?: string
  locales?: (string | { code: string, file?: LocaleFile, files?: LocaleFile[] })[]
}

function readLayer(layer: Layer): I18nOptions & { dir: string } {
  const options = optionsOf<I18nOptions>(I18N, [layer], layer.config.i18n)
  return { ...options, dir: resolve(layer.root, options.restructureDir || 'i18n') }
}

function localeFilesOf(layer: Layer): { code: string, path: string }[] {
  const { dir, langDir = 'locales', locales = [] } = readLayer(layer)
  const pathOf = (file: LocaleFile): string => resolve(dir, langDir, typeof file === 'string' ? file : file.path)
  return locales
    .filter(locale => typeof locale !== 'string')
    .flatMap(({ code, file, files = [] }) => (file ? [file] : files).map(each => ({ code, path: pathOf(each) })))
}

async function configMayAddMessages(layer: Layer): Promise<boolean> {
  const { dir, vueI18n } = readLayer(layer)
  const path = await findPath(vueI18n || 'i18n.config', { cwd: dir, extensions: ['.ts', '.js', '.mts', '.mjs'] })
  return path !== null && MAY_ADD_MESSAGES.test(readFileSync(path, 'utf8'))
}

/** None where no file can have a message for a literal, since parsing them all is slow. */
export async function readLocales(nuxt: Nuxt, reader: Reader, hasOwnKeys: boolean): Promise<Locale[]> {
  const layers = getLayers(nuxt)
  const files = layers.flatMap(localeFilesOf)
  if (!hasOwnKeys && !files.some(({ path }) => attempt(() => readFileSync(path).includes('ltrl')))) return []

  const moduleAddsMessages = getListeners(nuxt, 'i18n:registerModule').length > 0
  const isComplete = !moduleAddsMessages && !(await Promise.all(layers.map(configMayAddMessages))).includes(true)
  const { defaultLocale } = optionsOf<I18nOptions>(I18N, layers, (nuxt.options as { i18n?: unknown }).i18n)
  const locales = new Map<string, Locale>()

  for (const { code, path } of files) {
    const isDefault = code === defaultLocale
    const locale = locales.get(code) ?? { code, source: reader.nameOf(path), files: [], isComplete, isDefault }
    const messages = DATA_FILE.test(path) ? await reader.read(path, { hasTypedKeys: true }) : undefined
    if (messages === undefined) locale.isComplete = false
    else locale.files.push(messages)
    locales.set(code, locale)
  }
  return [...locales.values()]
}
