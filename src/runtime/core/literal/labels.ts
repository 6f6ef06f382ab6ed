import { copy, type Fields, isObject, ownField, type Scalar } from '../data'
import { CODE_FIELDS, type Meta } from '../meta'
import { titleCase } from '../text'
import type { Members } from './members'

export type Row = Record<string, unknown> & { value: Scalar, label: string }

export interface RowSettings<R = Row> {
  /** Gives each row its text, to translate it for instance. */
  label?: (row: R) => string
  filter?: (row: R) => unknown
  /** Includes deprecated options. */
  deprecated?: boolean
}

/** The label that an option spells out, if it does. */
export function writtenLabel(member: unknown, { label = 'label' }: Meta): string | undefined {
  return isObject(member) && label !== false ? ownField(member, label) as string | undefined : undefined
}

/** `key` is an enum's key, or else the code. */
export function labelOf(member: unknown, key: Scalar, meta: Meta): string {
  return writtenLabel(member, meta) ?? (meta.label === false ? `${key}` : titleCase(key))
}

/** Filters and relabels fresh rows, as `options(settings)` promises. */
export function selectRows(rows: Row[], { label, filter, deprecated }: RowSettings = {}): Row[] {
  const kept = rows.filter(row => (deprecated || !row.deprecated) && (!filter || filter(row)))
  return label ? kept.map(row => ({ ...row, label: label(row) })) : kept
}

export function labelMethods({ meta, members, codes, keys, positionOf }: Members): object {
  // Title case costs more than all the indexing, so labels wait for their first use.
  let labels: Map<unknown, string> | undefined

  function labelFor(code: unknown): string {
    const position = positionOf(code)
    return labelOf(members[position], meta.kind === 'enum' ? keys[position]! : code as Scalar, meta)
  }

  function label(code: unknown): string {
    labels ??= new Map(codes.map(each => [each, labelFor(each)]))
    return labels.get(code) ?? labelFor(code)
  }

  function toRow(code: Scalar): Row {
    const member = members[positionOf(code)]
    // A code field with a name of its own, such as `to`, means something to the component too.
    const codeField = CODE_FIELDS.includes(meta.code!) ? meta.code! : 'value'
    const { [codeField]: _code, value: _value, label: _label, ...fields } = isObject(member) ? member : {} as Fields
    return { value: code, label: label(code), ...fields }
  }

  return { label, options: (settings?: RowSettings) => selectRows(codes.map(toRow).map(copy), settings) }
}
