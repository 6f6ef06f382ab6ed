// Code may change what it wrote, by a `sort` or a later spread. So a part counts only if its text shows the value.
import { lazy } from '../../runtime/lazy'
import type { Path } from '../../runtime/core/check/issue'
import { equals, isObject, ownField } from '../../runtime/core/data'
import { type Contents, itemAt, type Outline } from './outline'

function shows(outline: Outline, value: unknown, isNested = false): boolean {
  // A function's contents are what it returns.
  if (typeof value === 'function') return true
  if (outline.parsed !== undefined && outline.parsed === value) return true
  const { written, items, fields } = outline.contents()
  if (written) return written.value === value || equals(written.value, value)
  if (items) return Array.isArray(value)
  if (!fields) return true
  return isObject(value) && (isNested || [...fields].every(([key, field]) => shows(field, ownField(value, key), true)))
}

/** Nothing that is written differs from the value, at any depth. */
function showsAll(outline: Outline | undefined, value: unknown): boolean {
  if (!outline) return true
  const { written, items, fields, isOpen } = outline.contents()
  if (written || typeof value === 'function') return shows(outline, value)
  if (items) {
    if (!Array.isArray(value) || (!items.includes(undefined) && items.length !== value.length)) return false
    return value.every((item, index) => showsAll(itemAt(items, index, value.length), item))
  }
  if (!fields) return true
  if (!isObject(value) || (!isOpen && fields.size !== Object.keys(value).length)) return false
  return [...fields].every(([key, field]) => showsAll(field, ownField(value, key)))
}

// A long list would otherwise be compared once for each of its members.
const replaced = new WeakMap<Outline, boolean>()

function wasReplaced(field: Outline, value: unknown): boolean {
  if (field.mayBeReplaced && !replaced.has(field)) replaced.set(field, !showsAll(field, value))
  return replaced.get(field) ?? false
}

function startsWithWrittenValue(outline: Outline | undefined): boolean {
  const { written, items, fields } = outline?.contents() ?? {}
  const first = items?.[0] ?? fields?.values().next().value
  return Boolean(written ?? (first && startsWithWrittenValue(first)))
}

/** For data that other code may have sorted in place, after which one computed item can't be told from the next. */
export function withoutComputedItems(outline: Outline): Outline {
  const contents = lazy((): Contents => {
    const { written, items, fields, isOpen } = outline.contents()
    if (written) return outline.contents()
    return {
      items: items?.map(item => startsWithWrittenValue(item) ? withoutComputedItems(item!) : undefined),
      fields: fields && new Map([...fields].map(([key, field]) => [key, withoutComputedItems(field)])),
      isOpen,
    }
  })
  return { ...outline, contents }
}

/** The parts along a path into `value`, for as far as the text shows it. */
export function partsAlong(outline: Outline, value: unknown, [key, ...rest]: Path): Outline[] {
  if (key === undefined || !isObject(value)) return []
  const { items, fields } = outline.contents()
  const part = items && Array.isArray(value) ? itemAt(items, Number(key), value.length) : fields?.get(`${key}`)
  const child = ownField(value, key)
  if (!part || wasReplaced(part, child)) return []
  // An object that differs in one field is still where its other fields are written, unless it is an array's item.
  return shows(part, child, !items) ? [part, ...partsAlong(part, child, rest)] : []
}
