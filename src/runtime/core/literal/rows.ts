// A row is what a list shows for a code: its `value`, its `label` and its other fields. This file makes the rows.
import { lazy } from '../../lazy'
import { copy, isObject, isScalar, type Scalar } from '../data'
import type { Extras, GivenFields } from './extras'
import { createLabeller, type Labeller } from './labels'
import type { MemberIndex } from './member-index'
import type { Row, RowSource } from './shapes'

function listOwnRows({ meta, members, codes, keys, positionOf }: MemberIndex, labelOf: Labeller): Row[] {
  // A row keeps a code field that has a name of its own, such as `to`, since a component may read that field too.
  const dropped = meta.code === 'id' || meta.code === 'key' ? meta.code : 'value'
  return codes.map((code) => {
    const member = members[positionOf(code)]
    const option: Record<string, unknown> = isObject(member) ? member : {}
    const { [dropped]: _code, value: _value, label: _label, ...fields } = option
    return { value: code, label: labelOf(member, meta.kind === 'enum' ? keys[positionOf(code)]! : code), ...fields }
  })
}

function toFallbackRow<Value>(value: Value, fallback: GivenFields): Row<Value> {
  const label = isScalar(value) || typeof value === 'bigint' ? `${value}` : ''
  return Object.freeze({ value, label, ...fallback })
}

export function createRows(index: MemberIndex, { origin = index, fields, fallback }: Extras): RowSource {
  // Making the labels costs more than all the indexing, so the rows wait for their first use.
  const getOwnRows = lazy(() => listOwnRows(index, createLabeller(origin.keys, index.meta)))
  const isNested = lazy(() => getOwnRows().some(row => Object.values(row).some(isObject)))
  const withGivenFields = (row: Row): Row => ({ ...row, ...fields?.get(row.value) })

  /** Has every spelling of every code, so that `get` is a single look-up. The first miss fills it. */
  const rowsByInput = new Map<unknown, Row>()
  const get: RowSource['get'] = input => rowsByInput.get(input)
    ?? (rowsByInput.size ? fallback && toFallbackRow(input, fallback) : indexAndGet(input))

  function indexAndGet<Input>(input: Input): Row<Scalar | Input> | undefined {
    // The list's own fields are frozen already, and the given ones must stay as they are.
    for (const row of getOwnRows()) rowsByInput.set(row.value, Object.freeze(withGivenFields(row)))
    for (const [spelling, code] of index.spellings) rowsByInput.set(spelling, get(code)!)
    return get(input)
  }

  return {
    get,
    getAll() {
      // Only rows with arrays or objects in them need a deep copy, which is far slower.
      const rows = isNested() ? copy(getOwnRows()) : getOwnRows()
      return fields ? rows.map(withGivenFields) : rows
    },
  }
}
