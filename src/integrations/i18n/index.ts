import { hasNuxtModule } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { defu } from 'defu'
import { join, resolve } from 'pathe'
import { LABELS, printLabelFiles } from './files'
import type { Issue } from '../../model/issue'
import type { Literal } from '../../model/literal'
import { findTranslationGaps, type Locale } from './gaps'
import { createReader, type ReadCache } from '../../sources/formats/reader'
import { inlineOptionsOf } from '../../sources/nuxt/config'
import { type Context, GENERATED_DIR } from '../../nuxt/context'
import { getLayers, type Layer } from '../../host/internals'
import { addFile } from '../../host/kit'

const I18N = '@nuxtjs/i18n'
const DATA_FILE = /\.(?:json|ya?ml)$/i

type LocaleFile = string | { path: string }

interface I18nOptions {
  restructureDir?: string | false
  langDir?: string
  locales?: (string | { code: string, file?: LocaleFile, files?: LocaleFile[] })[]
}

export async function addLabels({ nuxt, runtimeDir, generatedDir, autoImports, wrappers }: Context): Promise<void> {
  if (!hasNuxtModule(I18N, nuxt)) return
  for (const [name, text] of printLabelFiles(runtimeDir)) addFile(`${GENERATED_DIR}/${name}`, () => text)
  wrappers.push(LABELS)
  await autoImports.add([{ name: LABELS.name, from: join(generatedDir, 'labels') }])
}

/** Found as @nuxtjs/i18n finds them, since it shares no list. */
function localeFilesOf(layer: Layer): { code: string, path: string }[] {
  const options = defu(layer.config.i18n || {}, ...inlineOptionsOf(layer, I18N) as object[]) as I18nOptions
  const dir = resolve(layer.root, options.restructureDir || 'i18n', options.langDir ?? 'locales')
  const pathOf = (file: LocaleFile): string => resolve(dir, typeof file === 'string' ? file : file.path)
  return (options.locales ?? [])
    .filter(locale => typeof locale !== 'string')
    .flatMap(({ code, file, files = [] }) => (file ? [file] : files).map(each => ({ code, path: pathOf(each) })))
}

export async function checkTranslations(nuxt: Nuxt, literals: Literal[], cache: ReadCache): Promise<Issue[]> {
  if (!hasNuxtModule(I18N, nuxt)) return []
  // Its errors are left unread: a locale file answers to the rules of @nuxtjs/i18n.
  const reader = createReader(nuxt.options.rootDir, {}, cache)
  const locales = new Map<string, Locale>()

  for (const { code, path } of getLayers(nuxt).flatMap(localeFilesOf)) {
    const locale = locales.get(code) ?? { code, source: reader.nameOf(path), files: [], isComplete: true }
    const messages = DATA_FILE.test(path) ? await reader.read(path) : undefined
    if (messages === undefined) locale.isComplete = false
    else locale.files.push(messages)
    locales.set(code, locale)
  }
  return findTranslationGaps(literals, [...locales.values()])
}
