// Lines of a declaration file that know the place they stand for, and the map that leads an editor there.
import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec'
import { relative } from 'pathe'
import type { Place } from '../model/place'
import { printFile } from './file'

export type Line = string | { text: string, place: Place }

export const textOf = (line: Line): string => typeof line === 'string' ? line : line.text

export function placed(place: Place | undefined, lines: string[]): Line[] {
  return place ? lines.map(text => ({ text, place })) : lines
}

export function indent(lines: Line[]): Line[] {
  return lines.map(line => typeof line === 'string' ? `  ${line}` : { ...line, text: `  ${line.text}` })
}

/**
 * If a name has no mapping, TypeScript uses the next name that has one. So each line is mapped at its end too, and in
 * `lines` all that has a place must come before all that has none.
 */
export function printMapped(lines: Line[], dir: string, name: string): { text: string, map: string } {
  const sources = new Map<string, number>()

  function toSegments(line: Line): SourceMapSegment[] {
    if (typeof line === 'string') return []
    const { file, line: row, column } = line.place
    if (!sources.has(file)) sources.set(file, sources.size)
    // The mapping starts just before the name. If it covered the name, an editor's rename would change the user's data.
    return [0, line.text.length].map(at => [at, sources.get(file)!, row - 1, Math.max(column - 2, 0)])
  }

  // The first line is the banner.
  const mappings = encode([[], ...lines.map(toSegments)])
  const paths = [...sources.keys()].map(file => relative(dir, file))
  const map = { version: 3, file: name, sources: paths, names: [], mappings }
  return { text: printFile([...lines.map(textOf), `//# sourceMappingURL=${name}.map`]), map: JSON.stringify(map) }
}
