// The members that read a list's rows. A translated list has the same ones, over translated rows.
import { isObject, isScalar, type Scalar } from '../data'
import type { RowSettings } from '../types/list'
import { warnOnce } from '../warn'
import { rejectCode } from './member-index'
import type { FreshRow, ListParts, Row, RowMethods } from './shapes'

export function rowMethods(parts: ListParts): RowMethods {
  const { index, extras: { fallback }, rows: { get, getAll } } = parts
  const { codes, renames, spellings } = index
  const row = (code: Scalar): Row => get(code) ?? rejectCode(code, index)
  // Without a fallback, `label` takes a code or an old code, but no spelling such as `'7'` for `7`. In most lists the
  // codes are the only spellings, and `label` can skip that check.
  const skipsCheck = fallback || spellings.size === codes.length

  function label(code: Scalar): string {
    const found = row(code)
    return skipsCheck || found.value === code || renames.has(code) ? found.label : rejectCode(code, index)
  }

  function options(settings?: RowSettings<FreshRow>): FreshRow[] {
    const { label, filter, deprecated, keep } = settings ?? {}
    const kept = new Set([keep].flat().map(saved => spellings.get(saved) ?? saved))
    try {
      if (process.env.NODE_ENV !== 'production' && [...kept].some(isObject)) {
        warnOnce(`\`keep\` on ${index.name} got an object, but takes codes. For a ref or a row, pass its \`value\`.`)
      }
    }
    catch {
      // A browser with no bundler has no `process`.
    }
    const unknown = [...kept].filter(isScalar).filter(saved => fallback && saved !== '' && !spellings.has(saved))

    // `concat` gives a new array. Writing the copies over it is a quarter quicker than growing a second one.
    const rows: FreshRow[] = getAll().concat(unknown.map(row))
    let count = 0
    for (const original of rows) {
      const copy = { ...original }
      const isOffered = (deprecated || !copy.deprecated || kept.has(copy.value)) && (!filter || filter(copy))
      if (isOffered) rows[count++] = label ? { ...copy, label: label(copy) } : copy
    }
    return rows.slice(0, count)
  }

  return { row, get, label, options, toRecord: make => Object.fromEntries(codes.map(code => [code, make(row(code))])) }
}
