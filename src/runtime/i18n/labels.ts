import { isObject, ownField } from '../core/data'
import { fail } from '../core/error'
import { type Row, type RowSettings, selectRows, writtenLabel } from '../core/literal/labels'
import type { Meta } from '../core/meta'
import { findByCode, findByKey, isMessage, messageAt } from './messages'

type ByKey = (key: string) => object
type Fallback = false | string | string[] | Record<string, string[] | undefined>

/** The part of vue-i18n's composer that this needs. */
interface I18n {
  locale: { value: string }
  fallbackLocale: { value: Fallback }
  getLocaleMessage: (locale: string) => unknown
  rt: (message: unknown) => string
}

interface List {
  'kind': string
  'label': (code: unknown) => string
  'indexOf': (code: unknown) => number
  'at': (position: number) => unknown
  'options': (settings: RowSettings) => Row[]
  '~ltrl': Meta
}

/** `de-CH` gives `de-CH` and `de`. */
function withParents(locale: string): string[] {
  const parts = locale.split('-')
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'))
}

/** The locales to look in, in order. */
function localeChain({ locale: { value: locale }, fallbackLocale: { value: fallback } }: I18n): string[] {
  const isByLocale = isObject(fallback) && !Array.isArray(fallback)
  const fallbacks = isByLocale ? [fallback[locale], fallback.default] : [fallback]
  const named = [locale, ...fallbacks].flat().filter(each => typeof each === 'string')
  return named.flatMap(withParents)
}

function createLabels(list: List, key: string, i18n: I18n): object {
  if (list.kind === 'constant') fail('UNKNOWN_LITERAL', `${key} is a constant, so it has no labels. Pass a list's key.`)

  // Read on every call, which is what makes a template follow a change of language.
  const readLocales = (): unknown[] => localeChain(i18n).map(locale => i18n.getLocaleMessage(locale))

  function render(message: unknown): unknown {
    if (isMessage(message)) return i18n.rt(isObject(message) || typeof message === 'function' ? message : `${message}`)
    if (Array.isArray(message)) return message.map(render)
    return message && Object.fromEntries(Object.entries(message).map(([field, each]) => [field, render(each)]))
  }

  function labelIn(locales: unknown[], code: unknown): string {
    const untranslated = list.label(code)
    const written = writtenLabel(list.at(list.indexOf(code)), list['~ltrl'])
    const byCode = locales.map(messages => findByCode(messages, key, code))
    const message = byCode.map(each => isMessage(each) ? each : messageAt(each, ['label'])).find(isMessage)
      ?? (written ? locales.map(messages => findByKey(messages, written)).find(isMessage) : undefined)
    return message === undefined ? untranslated : render(message) as string
  }

  function translateRow(locales: unknown[], row: Row): Row {
    const byCode = locales.map(messages => findByCode(messages, key, row.value))
    const fields = Object.keys(row).filter(field => field !== list['~ltrl'].code).map((field) => {
      const message = byCode.map(each => messageAt(each, [field])).find(each => each !== undefined)
      return [field, message === undefined ? ownField(row, field) : render(message)]
    })
    return { ...row, ...Object.fromEntries(fields), value: row.value, label: labelIn(locales, row.value) }
  }

  return Object.freeze({
    label: (code: unknown) => labelIn(readLocales(), code),
    options(settings?: RowSettings) {
      const locales = readLocales()
      return selectRows(list.options({ deprecated: true }).map(row => translateRow(locales, row)), settings)
    },
  })
}

/** Makes `useLtrlLabels` out of a function from key to literal. The app is asked at once, while there is a request. */
export function withLabels(getLiteral: ByKey, getApp: () => { $i18n: I18n }): ByKey {
  return key => createLabels(getLiteral(key) as List, key, getApp().$i18n)
}
