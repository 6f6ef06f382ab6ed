// What the declaration files share: each literal's and member's name, with its comment and its place.
import { type Literal, placeOf } from '../model/literal'
import type { Member } from '../model/members'
import type { Place } from '../model/place'
import { printDocComment, printMemberComment } from './doc-comment'
import { type Line, placed } from './lines'

interface Name {
  name: string
  place?: Place
  comment: string[]
}

export interface Named extends Literal, Name {
  memberNames: (Name & { member: Member })[]
}

function toNamed(literal: Literal, index: number): Named {
  const place = literal.locate?.([])
  const memberNames = literal.members.filter(member => member.name).map((member) => {
    const own = placeOf(member, literal)
    const comment = printMemberComment(member, own?.comment)
    return { name: member.name!, comment, member, place: place && (own ?? place) }
  })
  // If one of the module's own types has the usual name, the literal gets a private one.
  const name = literal.typeName ?? `Unnamed${index}`
  return { ...literal, name, place, comment: printDocComment(literal, place?.comment), memberNames }
}

/** Those that have a place come first, as a declaration map needs. */
export function nameLiterals(literals: Literal[]): Named[] {
  return literals.map(toNamed).sort((a, b) => Number(!a.place) - Number(!b.place))
}

/**
 * Prints a declaration with its comment. A one-line comment goes on the same line, which halves a long list's lines.
 */
export function declare({ place, comment }: Name, text: string): Line[] {
  return comment.length > 1 ? [...comment, ...placed(place, [text])] : placed(place, [`${comment[0]} ${text}`])
}

export function declareMembers({ memberNames }: Named, print: (member: Member) => string): Line[] {
  return memberNames.flatMap(each => declare(each, print(each.member)))
}
