import { freeze } from '../core/data'
import { fail } from '../core/error'
import type { Extras } from '../core/literal/extras'
import { writtenLabel } from '../core/literal/labels'
import { type Row, type RowSettings, selectRows } from '../core/literal/rows'
import type { Meta } from '../core/meta'
import { createFieldTranslator } from './fields'
import { messagePath } from './message-path'
import { createTranslator, type I18n } from './translator'

type Lookup = (keyOrList: unknown) => object

interface List {
  'kind': string
  'label': (code: unknown) => string
  'tryParse': (input: unknown) => unknown
  'get': (input: unknown) => Row | undefined
  'indexOf': (code: unknown) => number
  'at': (position: number) => unknown
  'options': (settings: RowSettings) => Row[]
  '~ltrl': Meta
  '~extras': () => Extras
}

function createLabels(list: List, i18n: I18n): object {
  const translator = createTranslator(i18n)
  const { textOf, textAt, dataAt } = translator
  const translateFields = createFieldTranslator(translator)
  const meta = list['~ltrl']
  const { key, fields: givenFields, fallback } = list['~extras']()

  function messageAt(path: string[]): string | undefined {
    const inObject = dataAt(path) === undefined ? undefined : textAt([...path, 'label'])
    return inObject ?? textAt(path)
  }

  function writtenLabelOf(code: unknown): string | undefined {
    if (code === undefined) return fallback?.label
    return givenFields?.get(code)?.label ?? writtenLabel(list.at(list.indexOf(code)), meta)
  }

  function label(input: unknown): string {
    // This throws on an unknown code, unless the list has a fallback.
    const untranslated = list.label(input)
    const code = list.tryParse(input)
    const path = code === undefined ? undefined : messagePath(code, meta, key)
    const written = writtenLabelOf(code)
    return (path && messageAt(path)) ?? (written ? textOf(written) : undefined) ?? untranslated
  }

  /** Those of the row's fields that are the list's own data, translated. The code is never replaced. */
  function translatedFieldsOf(row: Row): object {
    const path = list.tryParse(row.value) === undefined ? undefined : messagePath(row.value, meta, key)
    const untouched = ['value', 'label', meta.code, ...Object.keys(givenFields?.get(row.value) ?? {})]
    const own = Object.entries(row).filter(([field]) => !untouched.includes(field))
    return path ? translateFields(Object.fromEntries(own), path) : {}
  }

  function get(input: unknown): Row | undefined {
    const row = list.get(input)
    return row && Object.freeze({ ...row, ...freeze(translatedFieldsOf(row)), label: label(row.value) })
  }

  function options(settings?: RowSettings): Row[] {
    const keep = settings?.keep
    const rows = list.options({ deprecated: true, keep })
      .map(row => ({ ...row, ...translatedFieldsOf(row), label: label(row.value) }))
    return selectRows(rows, list.tryParse(keep) ?? keep, settings)
  }

  return Object.freeze({ label, get, options })
}

/** Makes `useLtrlLabels` out of a function from key to literal. The app is asked at once, while there is a request. */
export function withLabels(getLiteral: Lookup, getApp: () => { $i18n: I18n }): Lookup {
  return (keyOrList) => {
    const list = ((keyOrList as List | undefined)?.['~ltrl'] ? keyOrList : getLiteral(keyOrList)) as List
    const name = list === keyOrList ? 'This literal' : keyOrList
    if (list.kind === 'constant') fail('UNKNOWN_LITERAL', `${name} is a constant, so it has no labels. Pass a list.`)
    return createLabels(list, getApp().$i18n)
  }
}
