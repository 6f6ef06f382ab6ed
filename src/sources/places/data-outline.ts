import { isObject } from '../../runtime/core/data'
import { lazy } from '../../runtime/lazy'
import { attachComments, type Span } from './comments'
import type { Outline } from './outline'
import { createPlacer, type SourceText } from './text'

/** What a parser makes of a data file. */
export interface Parsed {
  value: unknown
  /** The offset of that value. */
  start: number
  /** For each array where its items start, and for each object where its keys do. */
  offsets: Map<unknown, number[] | Record<string, number>>
  comments: Span[]
}

export function outlineOfData(source: SourceText, { value: root, start, offsets, comments: spans }: Parsed): Outline {
  const comments = attachComments(source.text, spans)
  const placeAt = createPlacer(source, comments)

  function outlineOf(value: unknown, offset: number): Outline {
    const starts = offsets.get(value)
    const toPart = (at: number, key: string | number): Outline => outlineOf((value as never)[key], at)
    const contents = lazy(() => Array.isArray(starts)
      ? { items: starts.map(toPart) }
      : { fields: starts && new Map(Object.entries(starts).map(([key, at]) => [key, toPart(at, key)])) })
    return { place: () => placeAt(offset), written: () => ({ value }), contents }
  }

  // The first comment is about the whole file, unless it stands right above a list's first member.
  const isMember = (offset: number): boolean => offset === start && /^[^[{]/.test(source.text[start]!)
    && isObject(root) && !('$data' in root)
  const [, comment] = [...comments].find(([offset]) => offset <= start && !isMember(offset)) ?? []
  return { ...outlineOf(root, start), place: () => ({ ...placeAt(start), comment }) }
}
