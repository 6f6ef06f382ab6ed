import type { Literal } from '../model/model'
import { describe } from '../runtime/core/text'
import { escapeChar, quote } from './value'

const MAX_MEMBERS_SHOWN = 12

/** A code span that its text can't leave: no end of comment, backtick, line break or tag. */
function codeSpan(text: string): string {
  return `\`${text.replace(/(?<=\*)\/|(?<!\/)@|[`\p{Cc}\u2028\u2029]/gu, escapeChar)}\``
}

function describeMembers({ kind, data, codes }: Literal): string {
  if (codes.length > MAX_MEMBERS_SHOWN) return `${codes.length} members`
  const keys = kind === 'enum' ? Object.keys(data) : undefined
  return codes.map((code, index) => codeSpan((keys ? `${quote(keys[index]!)}: ` : '') + describe(code))).join(', ')
}

export function printDocComment(literal: Literal): string {
  return `/** The ${literal.kind} ${codeSpan(literal.key)} from ${codeSpan(literal.source)}: ${describeMembers(literal)}. */`
}
