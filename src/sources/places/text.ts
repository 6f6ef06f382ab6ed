import type { Place } from '../../model/place'
import { lazy } from '../../runtime/lazy'

export interface SourceText {
  file: string
  name: string
  text: string
}

/**
 * A typed array lives outside the heap, which the YAML parser has just filled. A plain array would add a tenth to the
 * peak memory for a large file.
 */
function findLineStarts(text: string): Uint32Array {
  const starts = new Uint32Array(text.length + 1)
  let count = 1
  for (const { index } of text.matchAll(/\n/g)) starts[count++] = index + 1
  return starts.slice(0, count)
}

/** Returns a function from an offset in the text to its place. `comments` are by offset too. */
export function createPlacer({ file, name, text }: SourceText, comments: Map<number, string>): (at: number) => Place {
  const getStarts = lazy(() => findLineStarts(text))

  return (offset) => {
    const starts = getStarts()
    let row = 0
    for (let step = 2 ** Math.floor(Math.log2(starts.length)); step >= 1; step /= 2) {
      if (starts[row + step]! <= offset) row += step
    }
    return { file, name, line: row + 1, column: offset - starts[row]! + 1, comment: comments.get(offset) }
  }
}
