import type { Place } from '../../model/place'
import { lazy } from '../../runtime/lazy'

export interface SourceText {
  file: string
  name: string
  text: string
}

/** Returns a function from an offset in the text to its place. `comments` are by offset too. */
export function createPlacer({ file, name, text }: SourceText, comments: Map<number, string>): (at: number) => Place {
  const getStarts = lazy(() => [0, ...Array.from(text.matchAll(/\n/g), match => match.index + 1)])

  return (offset) => {
    const starts = getStarts()
    let row = 0
    for (let step = 2 ** Math.floor(Math.log2(starts.length)); step >= 1; step /= 2) {
      if (starts[row + step]! <= offset) row += step
    }
    return { file, name, line: row + 1, column: offset - starts[row]! + 1, comment: comments.get(offset) }
  }
}
