import { copy, type Fields, isObject, ownField, type Scalar } from '../data'
import type { Meta } from '../meta'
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
  return label === false ? undefined : ownField(member as object, label) as string | undefined
}

/** `key` is an enum's key, or else the code. */
export function labelOf(member: unknown, key: Scalar, meta: Meta): string {
  return writtenLabel(member, meta) ?? (meta.label === false ? `${key}` : titleCase(key))
}

/** Copies, filters and relabels rows, as `options(settings)` promises. */
export function selectRows(rows: Row[], { label, filter, deprecated }: RowSettings = {}): Row[] {
  const kept = rows.map(copy).filter(row => (deprecated || !row.deprecated) && (!filter || filter(row)))
  return label ? kept.map(row => ({ ...row, label: label(row) })) : kept
}

export function labelMethods({ meta, members, codes, keys, positionOf }: Members): object {
  function toRow(code: Scalar): Row {
    const position = positionOf(code)
    const member = members[position]
    // A code field with a name of its own, such as `to`, means something to the component too.
    const dropped = meta.code === 'id' || meta.code === 'key' ? meta.code : 'value'
    const { [dropped]: _code, value: _value, label: _label, ...fields } = isObject(member) ? member : {} as Fields
    return { value: code, label: labelOf(member, meta.kind === 'enum' ? keys[position]! : code, meta), ...fields }
  }

  // Title case costs more than all the indexing, so these wait for their first use.
  let rows: Row[] | undefined
  let labels: Map<unknown, string> | undefined
  return {
    label(code: Scalar) {
      labels ??= new Map(codes.map(each => [each, toRow(each).label]))
      // `toRow` throws for what is not a code.
      return labels.get(code) ?? toRow(code)
    },
    options: (settings?: RowSettings) => selectRows(rows ??= codes.map(toRow), settings),
  }
}
