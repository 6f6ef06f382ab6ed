import { freeze } from '../core/data'
import { writtenLabel } from '../core/literal/labels'
import type { ListParts, Row, RowSource } from '../core/literal/shapes'
import { createFieldTranslator } from './fields'
import { messagePath } from './message-path'
import type { Translator } from './translator'

/** The list's rows in the current language. Each is translated when it is read, so none is ever out of date. */
export function translateRows({ index, extras, rows }: ListParts, translator: Translator): RowSource {
  const { meta, members, positions } = index
  const { key, fields: givenFields, fallback } = extras
  const { textOf, labelAt, mayHaveFields } = translator
  const translateFields = createFieldTranslator(translator)

  /** The label that the app wrote for a code, or for the fallback. It may be a message's key. */
  function writtenLabelOf(value: unknown): string | undefined {
    const position = positions.get(value)
    if (position === undefined) return fallback?.label
    return givenFields?.get(value)?.label ?? writtenLabel(members[position], meta)
  }

  function labelOf({ value, label }: Row<unknown>, path?: string[]): string {
    const message = path && labelAt(path)
    if (message !== undefined) return message
    const written = writtenLabelOf(value)
    return (written ? textOf(written) : undefined) ?? label
  }

  /** Only the list's own data is translated. The code and the fields from `withFields` are left as they are. */
  function fieldsOf(row: Row<unknown>, path: string[]): object {
    const given = givenFields?.get(row.value) ?? {}
    const own = Object.entries(row).filter(([field]) =>
      field !== 'value' && field !== 'label' && field !== meta.code && !Object.hasOwn(given, field))
    return own.length && mayHaveFields(path, own) ? translateFields(Object.fromEntries(own), path) : {}
  }

  function translate<Value>(row: Row<Value>, finish = (fields: object) => fields): Row<Value> {
    const path = positions.has(row.value) ? messagePath(row.value, meta, key) : undefined
    return { ...row, ...path && finish(fieldsOf(row, path)), label: labelOf(row, path) }
  }

  return {
    get(input) {
      const row = rows.get(input)
      return row && Object.freeze(translate(row, freeze))
    },
    getAll: () => rows.getAll().map(row => translate(row)),
  }
}
