// A script may change its data after writing it, with a `sort` or a later spread. So a member gets a line only if the
// text at that line matches its value. Otherwise it gets the line of its entry.
import type { Path } from '../../runtime/core/check/issue'
import { equals, isObject, ownField } from '../../runtime/core/data'
import { type Outline, partOf } from './outline'

/** Whether everything that is written out matches the value. A computed part counts as a match. */
export function shows(outline: Outline | undefined, value: unknown, parents: unknown[] = []): boolean {
  // The data is not checked yet, so it may hold itself.
  if (!outline || typeof value === 'function' || parents.includes(value)) return true
  const written = outline.written()
  if (written) return written.value === value || equals(written.value, value)
  const { items, fields, isOpen } = outline.contents()
  const showsPart = (part: Outline | undefined, item: unknown): boolean => shows(part, item, [...parents, value])
  if (items) return Array.isArray(value) && value.every((item, at) => showsPart(partOf(outline, at, value), item))
  if (!fields) return true
  return isObject(value) && (isOpen || fields.size === Object.keys(value).length)
    && [...fields].every(([key, field]) => showsPart(field, ownField(value, key)))
}

/**
 * An array's item has no key, so it can be recognised only if its code is written out. Before the check has found the
 * code field, any object will do.
 */
function isRecognizable(item: Outline, codeField?: string): boolean {
  if (item.written()) return true
  const { fields } = item.contents()
  return Boolean(codeField === undefined ? fields : fields?.get(codeField)?.written())
}

/**
 * Returns the outline of the member that the path starts with, and of each part along the path. There are none if the
 * text doesn't match the member.
 */
export function partsAlong(outline: Outline | undefined, data: unknown, path: Path, codeField?: string): Outline[] {
  const parts: Outline[] = []
  let value = data
  for (const key of path) {
    const part = isObject(value) && partOf(parts.at(-1) ?? outline, key, value)
    if (!part) break
    parts.push(part)
    value = ownField(value as object, key)
  }
  const [member] = parts
  const isShown = member && shows(member, ownField(data as object, path[0]))
  return isShown && (!Array.isArray(data) || isRecognizable(member, codeField)) ? parts : []
}
