import type { Place } from '../../model/place'
import { lazy } from '../../runtime/lazy'
import { isObject } from '../../runtime/core/data'
import type { Contents, Outline } from './outline'
import { createPlacer, type SourceText } from './text'

/** Filled in by a parser: for each array where its items start, and for each object where its keys do. */
export type Offsets = WeakMap<object, number[] | Map<string, number>>

/** A comment at the top is about the whole file, unless it stands right above a list's first member. */
function placeOfFile({ text }: SourceText, placeAt: (offset: number) => Place, isList: boolean): Place {
  const start = Math.max(text.search(/^(?![ \t]*(?:[#*%]|\/\/|\/\*|---|$))/m), 0)
  const yamlHeader = /^(?:#.*\n)+/m.exec(text.slice(0, start))
  const headerEnd = yamlHeader ? yamlHeader.index + yamlHeader[0].length : start
  const isBlockList = isList && !/^\s*[[{]/.test(text.slice(start, start + 100))
  const comment = headerEnd === start && isBlockList ? undefined : placeAt(headerEnd).comment
  return { ...placeAt(start), comment }
}

export function outlineOfData(source: SourceText, root: unknown, offsets: Offsets): Outline {
  const placeAt = createPlacer(source)

  function contentsOf(value: unknown): Contents {
    const written = { value }
    const starts = isObject(value) ? offsets.get(value) : undefined
    function toPart(offset: number, key: string | number): Outline {
      const part = (value as Record<string, unknown>)[key]
      return { place: () => placeAt(offset), contents: lazy(() => contentsOf(part)), parsed: part }
    }
    if (!starts) return { written }
    if (Array.isArray(starts)) return { written, items: starts.map(toPart) }
    return { written, fields: new Map([...starts].map(([key, offset]) => [key, toPart(offset, key)])) }
  }

  const isList = isObject(root) && !('$data' in root)
  return { place: () => placeOfFile(source, placeAt, isList), contents: lazy(() => contentsOf(root)) }
}
