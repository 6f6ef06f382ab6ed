// What is written where, in a file of any format. Each part is worked out when it is asked for.
import type { Place } from '../../model/place'
import type { Key, Path } from '../../runtime/core/check/issue'

export interface Outline {
  place: () => Place
  /** Its value, where the text says all of it. */
  written: () => { value: unknown } | undefined
  /** Empty for what is computed. */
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

/** `value` is what the outlined text gave, where that is known. */
export function partOf(outline: Outline | undefined, key: Key, value?: unknown): Outline | undefined {
  const { items, fields } = outline?.contents() ?? {}
  const length = Array.isArray(value) ? value.length : Infinity
  return items && typeof key === 'number' ? itemAt(items, key, length) : fields?.get(`${key}`)
}

/** The part at this path, on the text's word alone. */
export function partAt(outline: Outline | undefined, path: Path): Outline | undefined {
  return path.reduce((parent, key) => partOf(parent, key), outline)
}
