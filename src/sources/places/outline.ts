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
export function itemAt(items: (Outline | undefined)[], index: number, length: number): Outline | undefined {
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
