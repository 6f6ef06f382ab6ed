import { copy, type Fields, freeze, isObject, ownField, type Scalar } from '../data'
import { fail } from '../error'
import type { Meta } from '../meta'
import { titleCase } from '../text'
import { describeUnknownCode, type Members } from './members'

export type Row = Record<string, unknown> & { value: Scalar, label: string }

export interface RowSettings<R = Row> {
  /** Gives each row its text, to translate it for instance. */
  label?: (row: R) => string
  filter?: (row: R) => unknown
  /** Includes deprecated options. */
  deprecated?: boolean
  /** The code that a saved row holds. Its option stays, though it is deprecated. */
  keep?: unknown
}

/** The label that an option spells out, if it does. */
export function writtenLabel(member: unknown, { label = 'label' }: Meta): string | undefined {
  return label === false ? undefined : ownField(member as object, label) as string | undefined
}

/** `key` is an enum's key, or else the code. */
export function labelOf(member: unknown, key: Scalar, meta: Meta): string {
  return meta.label === false ? `${key}` : writtenLabel(member, meta) ?? titleCase(key)
}

/** Copies, filters and relabels rows for `options`. Here `keep` is parsed already. A shallow copy is far quicker. */
export function selectRows(rows: Iterable<Row>, settings: RowSettings, isNested?: boolean): Row[] {
  const { label, filter, deprecated, keep } = settings
  const kept: Row[] = []
  for (const original of rows) {
    const row = isNested ? copy(original) : { ...original }
    const isKept = (deprecated || !row.deprecated || row.value === keep) && (!filter || filter(row))
    if (isKept) kept.push(label ? { ...row, label: label(row) } : row)
  }
  return kept
}

export function labelMethods(index: Members): object {
  const { meta, members, codes, keys, positionOf, renames, spellings } = index
  let rows: Map<unknown, Row> | undefined
  let rowsByInput: Map<unknown, Row> | undefined
  let isNested: boolean | undefined

  function toRow(code: Scalar): Row {
    const member = members[positionOf(code)]
    // A code field with a name of its own, such as `to`, means something to the component too.
    const dropped = meta.code === 'id' || meta.code === 'key' ? meta.code : 'value'
    const { [dropped]: _code, value: _value, label: _label, ...fields } = isObject(member) ? member : {} as Fields
    const key = meta.kind === 'enum' ? keys[positionOf(code)]! : code
    if (Object.values(fields).some(isObject)) isNested = true
    return { value: code, label: labelOf(member, key, meta), ...fields }
  }

  // Title case costs more than all the indexing, so the rows wait for their first use.
  const getRows = (): Map<unknown, Row> => rows ??= new Map(codes.map(code => [code, toRow(code)]))

  /** A map of its own makes `get` a single look-up. */
  function indexRows(): Map<unknown, Row> {
    return new Map([...spellings].map(([input, code]) => [input, freeze(getRows().get(code)!)]))
  }
  const get = (input: unknown): Row | undefined => (rowsByInput ??= indexRows()).get(input)

  return {
    get,
    toRecord: (make: (row: Row) => unknown) => Object.fromEntries(codes.map(code => [code, make(get(code)!)])),
    label(code: Scalar) {
      const row = getRows().get(code) ?? getRows().get(renames.get(code))
      return row?.label ?? fail('UNKNOWN_CODE', describeUnknownCode(code, index))
    },
    options: (settings?: RowSettings) =>
      selectRows(getRows().values(), { ...settings, keep: spellings.get(settings?.keep) }, isNested),
  }
}
