// A row is what a list shows for a code: its `value`, its `label` and its other fields.
import { lazy } from '../../lazy'
import { copy, type Fields, isObject, type Scalar } from '../data'
import { fail } from '../error'
import type { Extras, GivenFields } from './extras'
import { createLabeller, type Labeller } from './labels'
import { describeUnknownCode, type MemberIndex } from './member-index'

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

/** Copies, filters and relabels rows for `options`. `keptValue` is the `value` of the row that `keep` names. */
export function selectRows(rows: Row[], keptValue: unknown, settings?: RowSettings): Row[] {
  const { label, filter, deprecated } = settings ?? {}
  const kept: Row[] = []
  for (const original of rows) {
    const row = { ...original }
    const isKept = (deprecated || !row.deprecated || row.value === keptValue) && (!filter || filter(row))
    if (isKept) kept.push(label ? { ...row, label: label(row) } : row)
  }
  return kept
}

function toOwnRow(code: Scalar, { meta, members, keys, positionOf }: MemberIndex, labelOf: Labeller): Row {
  const member = members[positionOf(code)]
  // A code field with a name of its own, such as `to`, means something to the component too.
  const dropped = meta.code === 'id' || meta.code === 'key' ? meta.code : 'value'
  const { [dropped]: _code, value: _value, label: _label, ...fields } = isObject(member) ? member : {} as Fields
  const key = meta.kind === 'enum' ? keys[positionOf(code)]! : code
  return { value: code, label: labelOf(member, key), ...fields }
}

function isScalar(value: unknown): value is Scalar {
  return ['string', 'number', 'boolean'].includes(typeof value)
}

function toFallbackRow(value: unknown, fallback: GivenFields): Row {
  const label = isScalar(value) || typeof value === 'bigint' ? `${value}` : ''
  return { value: value as Scalar, label, ...fallback }
}

export function rowMethods(index: MemberIndex, { whole = index, fields, fallback }: Extras): object {
  const { meta, codes, renames, spellings } = index
  // Title case costs more than all the indexing, so the rows wait for their first use.
  const getOwnRows = lazy(() => {
    const labelOf = createLabeller(whole.keys, meta)
    return codes.map(code => toOwnRow(code, index, labelOf))
  })
  const isNested = lazy(() => getOwnRows().some(row => Object.values(row).some(isObject)))
  const withGivenFields = (row: Row): Row => ({ ...row, ...fields?.get(row.value) })
  // The list's own fields are frozen already, and the given ones must stay as they are.
  const getRows = lazy(() =>
    new Map<unknown, Row>(getOwnRows().map(row => [row.value, Object.freeze(withGivenFields(row))])))

  // A map of its own makes `get` a single look-up.
  let rowsByInput: Map<unknown, Row> | undefined
  const indexRows = (): Map<unknown, Row> =>
    new Map([...spellings].map(([input, code]) => [input, getRows().get(code)!]))
  const get = (input: unknown): Row | undefined =>
    (rowsByInput ??= indexRows()).get(input) ?? (fallback && Object.freeze(toFallbackRow(input, fallback)))

  function labelOfCode(code: unknown): string {
    const row = getRows().get(code) ?? getRows().get(renames.get(code))
    return row?.label ?? fail('UNKNOWN_CODE', describeUnknownCode(code, index))
  }

  function options(settings?: RowSettings): Row[] {
    const keep = settings?.keep
    // Only rows with arrays or objects in them need a deep copy, which is far slower.
    let rows = isNested() ? copy(getOwnRows()) : getOwnRows()
    if (fields) rows = rows.map(withGivenFields)
    const keepsUnknown = isScalar(keep) && keep !== '' && !spellings.has(keep)
    if (fallback && keepsUnknown) rows = [...rows, toFallbackRow(keep, fallback)]
    return selectRows(rows, spellings.get(keep) ?? keep, settings)
  }

  return {
    get,
    toRecord: (make: (row: Row) => unknown) => Object.fromEntries(codes.map(code => [code, make(get(code)!)])),
    label: fallback ? (input: unknown) => get(input)!.label : labelOfCode,
    options,
  }
}
