import type { Literal } from '../model/literal'
import type { Member } from '../model/members'
import { isObject } from '../runtime/core/data'
import { describe } from '../runtime/core/describe'
import { escapeChar, quote } from './json'

const MAX_MEMBERS_SHOWN = 12
const MAX_TEXT_SHOWN = 40
/** Matches the tag, but not inside a nested comment, which belongs to code that is commented out. */
const DEPRECATED = /(?<!\S)@deprecated(?![\w-])(?<!^ *(?:\/[/*]|[#*]).*)/m

/** A hover has less room than a message. */
function shorten(value: unknown): string {
  const isLong = typeof value === 'string' && value.length > MAX_TEXT_SHOWN
  return describe(isLong ? `${value.slice(0, MAX_TEXT_SHOWN)}…` : value)
}

/** Prints text as a code span. It escapes whatever could end the span or the comment, or start a tag. */
function codeSpan(text: string): string {
  return `\`${text.replace(/(?<=\*)\/|(?<!\/)@|[`\p{Cc}\u2028\u2029]/gu, escapeChar)}\``
}

/** Escapes the author's comment, so that it can't end the comment or start a tag. Markdown hides the backslashes. */
function asText(comment: string): string[] {
  const escaped = comment.replace(/(?<=\*)\/|(?<![\p{L}\d])@|^\//gmu, '\\$&')
  return escaped.split(/[\n\u0085\u2028\u2029]/).map(line => line.replace(/\p{Cc}/gu, ' ').trimEnd())
}

/** The author's comment, then the summary. `@deprecated` in the comment is the one tag that is kept. */
function printComment(summary: string, comment = '', deprecation?: string): string[] {
  const at = comment.search(DEPRECATED)
  const own = (at < 0 ? comment : comment.slice(0, at)).trim()
  const reason = at < 0 ? deprecation : asText(comment.slice(at).replace(DEPRECATED, '').trim()).join(' ')
  const tag = reason === undefined ? [] : [`@deprecated ${reason}`.trim()]
  if (!comment) return [`/** ${[summary, ...tag].join(' ')} */`]
  const lines = [...own ? [...asText(own), ''] : [], summary, ...tag]
  return ['/**', ...lines.map(line => ` * ${line}`.trimEnd()), ' */']
}

function describeMembers({ kind, data, members }: Literal): string {
  if (kind === 'constant') return codeSpan(shorten(data))
  if (members.length > MAX_MEMBERS_SHOWN) return `${members.length} members`
  const describeMember = ({ key, code }: Member): string =>
    kind === 'enum' ? `${quote(key as string)}: ${shorten(code)}` : shorten(code)
  return members.map(describeMember).map(codeSpan).join(', ')
}

export function printDocComment(literal: Literal, comment?: string): string[] {
  const origin = literal.source && ` from ${codeSpan(literal.source)}`
  return printComment(`The ${literal.kind} ${codeSpan(literal.key)}${origin}: ${describeMembers(literal)}.`, comment)
}

export function printMemberComment({ code, label, value }: Member, comment?: string): string[] {
  const summary = `Code ${codeSpan(shorten(code))}, label ${codeSpan(shorten(label))}.`
  const reason = isObject(value) && value.deprecated
  const deprecation = typeof reason === 'string' ? codeSpan(reason) : ''
  return printComment(summary, comment, reason ? deprecation : undefined)
}
