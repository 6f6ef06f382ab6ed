// Attaches each comment that a parser found to the code that comes after it.

/** Where a comment starts and ends in the text. */
export type Span = [start: number, end: number]

/** Comments for tools, not for readers. */
const DIRECTIVE = /^(?:eslint|oxlint|biome-ignore|prettier-ignore|@ts-|yaml-language-server|#(?:end)?region\b)/
/** From a comment to what follows it: one line break at most, then in YAML an item's dash, anchor or tag. */
const GAP = /[ \t]*(?:\n([ \t]*))?/y
const YAML_PREFIX = /(?:(?:-|[&!]\S+)\s+)*/y

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray {
  pattern.lastIndex = offset
  return pattern.exec(text)!
}

function linesOf(comment: string): string[] {
  const lines = comment.startsWith('/*')
    ? comment.replace(/^\/\*+|\*+\/$/g, '').split('\n').map(line => line.replace(/^\s*(?:\*(?!\S))? ?/, ''))
    : [comment.replace(/^(?:#+|\/+) ?/, '')]
  return lines.filter(line => !DIRECTIVE.test(line.trim()))
}

/** The text of each run of comments, by the offset of what follows it, in the file's order. */
export function attachComments(text: string, spans: Span[]): Map<number, string> {
  const runs = new Map<number, string[]>()
  for (const [start, end] of spans) {
    const [gap, nextIndent] = matchAt(GAP, text, end)
    // A comment that follows code, or is indented further than the next line, is about the code before it.
    const before = nextIndent === undefined ? '' : text.slice(text.lastIndexOf('\n', start) + 1, start)
    const isAboveBlank = text[end + gap.length] === '\n'
    if (before.trim() || (!isAboveBlank && before.length > (nextIndent?.length ?? 0))) continue

    const prefix = text[start] === '#' ? matchAt(YAML_PREFIX, text, end + gap.length)[0] : ''
    const run = runs.get(start) ?? []
    runs.delete(start)
    run.push(...linesOf(text.slice(start, end)))
    runs.set(end + gap.length + prefix.length, run)
  }
  const texts = [...runs].map(([offset, lines]) => [offset, lines.join('\n').trim()] as const)
  return new Map(texts.filter(([, comment]) => comment))
}
