// Text to a YAML syntax tree, stopping before the parser runs out of stack or memory.
import { getHeapStatistics } from 'node:v8'
import { Composer, CST, isScalar, Lexer, type ParsedNode, Parser } from 'yaml'
import type { Span } from '../places/comments'
import { checkDepth, describeSyntaxError, type Reject, rejectEmpty } from './syntax'

/** What the parser holds for each key or value. About 800 was measured. */
const BYTES_PER_VALUE = 1000
/** Beside its collections, the parser's stack holds the document and a scalar. */
const STACK_OVERHEAD = 2
const MAX_REASON_LENGTH = 200

function checkFitsInMemory(text: string, reject: Reject): void {
  const limit = Math.floor(getHeapStatistics().heap_size_limit / BYTES_PER_VALUE)
  // A value takes two characters at least.
  if (text.length < limit * 2) return

  let values = 0
  for (const token of new Lexer().lex(text)) {
    const startsValue = token === CST.SCALAR || token[0] === '"' || token[0] === '\''
    if (!startsValue || ++values <= limit) continue
    const problem = `The file has more than ${limit} values, and Node has no memory for that much YAML`
    reject(0, `${problem}. Shorten it, or use JSON.`)
  }
}

function* parseTokens(text: string, reject: Reject, comments: Span[]): Generator<CST.Token> {
  const parser = new Parser()
  let previous = ''
  for (const token of new Lexer().lex(text)) {
    // The lexer marks each scalar, whose text may start like a comment.
    if (token[0] === '#' && previous !== CST.SCALAR) comments.push([parser.offset, parser.offset + token.length])
    previous = token
    yield* parser.next(token)
    checkDepth(parser.stack.length - STACK_OVERHEAD, parser.offset, reject)
  }
  yield* parser.end()
}

/** Returns the contents of the file's one document, and adds to `comments`. */
export function parseDocument(text: string, reject: Reject, comments: Span[]): ParsedNode {
  checkFitsInMemory(text, reject)
  const composer = new Composer({ schema: 'core', resolveKnownTags: false, merge: false, uniqueKeys: false })
  const [document, second] = composer.compose(parseTokens(text, reject, comments), true, text.length)
  const { errors, warnings, contents } = document!

  const problem = errors[0] ?? warnings[0]
  if (problem) {
    const [offset] = problem.pos
    reject(offset, describeSyntaxError('YAML', problem.message.slice(0, MAX_REASON_LENGTH), text, offset))
  }
  if (second) reject(second.range[0], 'A second YAML document starts here. Keep one in a file.')
  const isEmpty = !contents || (isScalar(contents) && contents.source === '' && contents.value === null)
  return isEmpty ? rejectEmpty(reject) : contents
}
