import { freeze, isObject } from '../core/data'
import { fail } from '../core/error'
import { writtenLabel } from '../core/literal/labels'
import { type Row, type RowSettings, selectRows } from '../core/literal/rows'
import type { Meta } from '../core/meta'
import { createTranslator, type I18n } from './translator'

type ByKey = (key: string) => object

interface List {
  'kind': string
  'label': (code: unknown) => string
  'tryParse': (input: unknown) => unknown
  'get': (input: unknown) => Row | undefined
  'indexOf': (code: unknown) => number
  'at': (position: number) => unknown
  'options': (settings: RowSettings) => Row[]
  '~ltrl': Meta
}

function createLabels(list: List, key: string, i18n: I18n): object {
  if (list.kind === 'constant') fail('UNKNOWN_LITERAL', `${key} is a constant, so it has no labels. Pass a list's key.`)
  const { textOf, textAt, dataAt } = createTranslator(i18n)
  const meta = list['~ltrl']

  function label(input: unknown): string {
    // This throws on an unknown code, so what is left is a code or a renamed one.
    const untranslated = list.label(input)
    const code = list.tryParse(input)
    const written = writtenLabel(list.at(list.indexOf(code)), meta)
    const path = ['ltrl', key, `${code}`]
    const inObject = dataAt(path) === undefined ? undefined : textAt([...path, 'label'])
    return inObject ?? textAt(path) ?? (written ? textOf(written) : undefined) ?? untranslated
  }

  /** Whether the locale has all of such a value there, in the same types. */
  function isGiven(model: unknown, path: string[]): boolean {
    if (typeof model === 'string') return textAt(path) !== undefined
    if (isObject(model)) return Object.entries(model).every(([field, value]) => isGiven(value, [...path, field]))
    return model === null || typeof dataAt(path) === typeof model
  }

  /** An item beyond the list's own has nothing to fall back on, so it must be whole. */
  function translateItems(own: unknown[], given: unknown[], path: string[]): unknown[] {
    return given.flatMap((_, index) => {
      const itemPath = [...path, `${index}`]
      if (index < own.length) return [translate(own[index], itemPath)]
      return isGiven(own[0], itemPath) ? [translate(own[0], itemPath)] : []
    })
  }

  /** A locale replaces a value only by one of the same type. */
  function translate(own: unknown, path: string[]): unknown {
    if (typeof own === 'string') return textAt(path) ?? own
    const given = dataAt(path)
    if (Array.isArray(own)) return own.length && Array.isArray(given) ? translateItems(own, given, path) : own
    if (isObject(own)) return translateFields(own, path)
    return own !== null && typeof given === typeof own ? given : own
  }

  function translateFields(own: object, path: string[]): object {
    return Object.fromEntries(Object.entries(own).map(([field, value]) => [field, translate(value, [...path, field])]))
  }

  function translateRow({ value, label: _untranslated, ...fields }: Row): Row {
    const codeField = Object.hasOwn(fields, meta.code!) ? { [meta.code!]: value } : {}
    return { value, label: label(value), ...translateFields(fields, ['ltrl', key, `${value}`]), ...codeField }
  }

  function get(input: unknown): Row | undefined {
    const row = list.get(input)
    return row && freeze(translateRow(row))
  }

  function options(settings?: RowSettings): Row[] {
    const rows = list.options({ deprecated: true }).map(translateRow)
    return selectRows(rows, list.tryParse(settings?.keep), settings)
  }

  return Object.freeze({ label, get, options })
}

/** Makes `useLtrlLabels` out of a function from key to literal. The app is asked at once, while there is a request. */
export function withLabels(getLiteral: ByKey, getApp: () => { $i18n: I18n }): ByKey {
  return key => createLabels(getLiteral(key) as List, key, getApp().$i18n)
}
