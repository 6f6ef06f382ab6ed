// An outline says where each part of a value is written, in a file of any format. Each part is worked out on demand.
import type { Place } from '../../model/place'
import type { Key, Path } from '../../runtime/core/check/issue'

export interface Outline {
  place: () => Place
  /** Returns the value, if it is written out in full. */
  written: () => { value: unknown } | undefined
  /** Returns the items or fields. There are none if the value is computed. */
  contents: () => Contents
}

export interface Contents {
  /** `undefined` stands for a spread of unknown length. */
  items?: (Outline | undefined)[]
  fields?: Map<string, Outline>
  /** Whether an object has fields that the text doesn't name. */
  isOpen?: boolean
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

/** `value` is the real value of the outlined code, if that is known. Its length places the items after a spread. */
export function partOf(outline: Outline | undefined, key: Key, value?: unknown): Outline | undefined {
  const { items, fields } = outline?.contents() ?? {}
  const length = Array.isArray(value) ? value.length : Infinity
  return items && typeof key === 'number' ? itemAt(items, key, length) : fields?.get(`${key}`)
}

/** Returns the part at this path. It goes by the text alone, and doesn't check the part against the real value. */
export function partAt(outline: Outline | undefined, path: Path): Outline | undefined {
  return path.reduce((parent, key) => partOf(parent, key), outline)
}
