// What is written where, in a file of any format. Each part is worked out when it is asked for.
import type { Place } from '../../model/place'
import type { Key, Path } from '../../runtime/core/check/issue'
import { equals, isObject, ownField } from '../../runtime/core/data'

export interface Outline {
  place: () => Place
  /** Empty for what is computed. */
  contents: () => Contents
}

export interface Contents {
  /** Where the text says all of it. */
  written?: { value: unknown }
  /** `undefined` stands for a spread of unknown length. */
  items?: (Outline | undefined)[]
  fields?: Map<string, Outline>
}

/** Code may change what it wrote, by a `sort` or a later spread. So the text must show the value. */
function shows(outline: Outline, value: unknown, isNested = false): boolean {
  // A function's contents are what it returns.
  if (typeof value === 'function') return true
  const { written, items, fields } = outline.contents()
  if (written) return written.value === value || equals(written.value, value)
  if (items) return Array.isArray(value)
  if (!fields) return true
  return isObject(value) && (isNested || [...fields].every(([key, field]) => shows(field, ownField(value, key), true)))
}

const gaps = new WeakMap<object, [first: number, last: number]>()

/** Items before a spread count from the start, and those after it from the end. */
function itemAt(items: (Outline | undefined)[], index: number, length: number): Outline | undefined {
  if (!gaps.has(items)) gaps.set(items, [items.indexOf(undefined), items.lastIndexOf(undefined)])
  const [firstGap, lastGap] = gaps.get(items)!
  if (firstGap < 0 || index < firstGap) return items[index]
  const fromEnd = items.length - (length - index)
  return fromEnd > lastGap ? items[fromEnd] : undefined
}

/** The part at this path, on the text's word alone. */
export function partAt(outline: Outline | undefined, path: Path): Outline | undefined {
  return path.reduce((parent, key: Key) => {
    const { items, fields } = parent?.contents() ?? {}
    return items && typeof key === 'number' ? itemAt(items, key, Infinity) : fields?.get(`${key}`)
  }, outline)
}

/** The parts along a path into `value`, for as far as the text shows it. */
export function partsAlong(outline: Outline, value: unknown, [key, ...rest]: Path): Outline[] {
  if (key === undefined || !isObject(value)) return []
  const { items, fields } = outline.contents()
  const part = items && Array.isArray(value) ? itemAt(items, Number(key), value.length) : fields?.get(`${key}`)
  const child = ownField(value, key)
  if (!part) return []
  // An object that differs in one field is still where its other fields are written, unless it is an array's item.
  return shows(part, child, !items) ? [part, ...partsAlong(part, child, rest)] : []
}
