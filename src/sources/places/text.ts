import { lazy } from '../../runtime/lazy'
import type { Place } from '../../model/place'

/** Comments for tools, not for readers. */
const DIRECTIVE = /^(?:eslint|oxlint|biome-ignore|prettier-ignore|@ts-|yaml-language-server|#(?:end)?region\b)/

export interface SourceText {
  file: string
  name: string
  text: string
}

const indentOf = (line: string): number => Math.max(line.search(/\S/), 0)

function blockComment(lines: string[]): string[] {
  const text = lines.join('\n').replace(/^\s*\/\*+|\*+\/\s*$/g, '')
  return text.split('\n').map(line => line.replace(/^\s*(?:\*(?!\S))? ?/, ''))
}

/** The comment that stands on the lines right above, or before it on its own line. */
function commentAbove(lines: string[], row: number, column: number, isYaml: boolean): string[] {
  const before = lines[row]!.slice(0, column)
  if (!isYaml && /^\s*\/\*(?:(?!\*\/).)*\*\/\s*$/.test(before)) return blockComment([before])
  // What follows something else on its line doesn't own the comment above that line.
  if (!/^[\s-]*$/.test(before)) return []

  let start = row
  if (!isYaml && lines[row - 1]?.trimEnd().endsWith('*/')) {
    do start--
    while (start > 0 && !lines[start]!.includes('/*'))
    return lines[start]!.trimStart().startsWith('/*') ? blockComment(lines.slice(start, row)) : []
  }
  const marker = isYaml ? /^\s*#+ ?/ : /^\s*\/{2,} ?/
  // A line that is indented further belongs to what is above, and in YAML may be the text of a block.
  const isComment = (line = ''): boolean => marker.test(line) && indentOf(line) <= indentOf(lines[row]!)
  while (isComment(lines[start - 1])) start--
  return lines.slice(start, row).map(line => line.replace(marker, ''))
}

/** Returns a function from an offset in the text to its place. */
export function createPlacer({ file, name, text }: SourceText): (offset: number) => Place {
  const isYaml = /\.ya?ml$/i.test(file)
  const getLines = lazy(() => text.split('\n'))
  const getStarts = lazy(() => [0, ...Array.from(text.matchAll(/\n/g), match => match.index + 1)])

  return (offset) => {
    const starts = getStarts()
    let row = 0
    for (let step = 2 ** Math.floor(Math.log2(starts.length)); step >= 1; step /= 2) {
      if (starts[row + step]! <= offset) row += step
    }
    const column = offset - starts[row]!
    // Nothing so far along a line is the first thing on it.
    const lines = column < 1000 ? commentAbove(getLines(), row, column, isYaml) : []
    const comment = lines.filter(line => !DIRECTIVE.test(line.trim())).join('\n').trim() || undefined
    return { file, name, line: row + 1, column: column + 1, comment }
  }
}
