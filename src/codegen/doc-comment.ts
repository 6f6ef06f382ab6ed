import type { Member } from '../model/members'
import type { Literal } from '../model/literal'
import { isObject } from '../runtime/core/data'
import { describe } from '../runtime/core/text'
import { escapeChar, quote } from './json'

const MAX_MEMBERS_SHOWN = 12

/** A code span that its text can't leave: no end of comment, backtick, line break or tag. */
function codeSpan(text: string): string {
  return `\`${text.replace(/(?<=\*)\/|(?<!\/)@|[`\p{Cc}\u2028\u2029]/gu, escapeChar)}\``
}

function describeMembers({ kind, data, members }: Literal): string {
  if (kind === 'constant') return codeSpan(describe(data))
  if (members.length > MAX_MEMBERS_SHOWN) return `${members.length} members`
  const describeMember = ({ key, code }: Member): string =>
    kind === 'enum' ? `${quote(key as string)}: ${describe(code)}` : describe(code)
  return members.map(describeMember).map(codeSpan).join(', ')
}

export function printDocComment(literal: Literal): string {
  const origin = literal.source && ` from ${codeSpan(literal.source)}`
  return `/** The ${literal.kind} ${codeSpan(literal.key)}${origin}: ${describeMembers(literal)}. */`
}

export function printMemberComment({ code, label, value }: Member): string {
  const summary = `Code ${codeSpan(describe(code))}, label ${codeSpan(describe(label))}.`
  const reason = isObject(value) && value.deprecated
  if (!reason) return `/** ${summary} */`
  return `/** ${summary} @deprecated ${typeof reason === 'string' ? `${codeSpan(reason)} ` : ''}*/`
}

export function printBareNameComment({ name }: Member): string {
  return `/** @deprecated Other members have this name too, and it goes to whichever is first. Use \`${name}\`. */`
}
