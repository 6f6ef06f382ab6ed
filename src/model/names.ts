import { upperFirst } from 'scule'
import { count } from '../runtime/core/check/count'
import type { Scalar } from '../runtime/core/data'

// Letters newer than Unicode 15.1, which Node knows and TypeScript 5.9 rejects in a name.
const TOO_NEW = [
  String.raw`\u{88F}-\u{897}\u{C5C}\u{CDC}\u{1ACF}-\u{1AEB}\u{1C89}\u{1C8A}\u{A7CB}-\u{A7CF}\u{A7D2}\u{A7D4}`,
  String.raw`\u{A7DA}-\u{A7F1}\u{105C0}-\u{105F3}\u{10940}-\u{10959}\u{10D40}-\u{10D85}\u{10EC2}-\u{10EFC}`,
  String.raw`\u{11380}-\u{113E2}\u{116D0}-\u{116E3}\u{11B60}-\u{11BF9}\u{11DB0}-\u{11DE9}\u{11F5A}`,
  String.raw`\u{13460}-\u{143FA}\u{16100}-\u{16139}\u{16D40}-\u{16D79}\u{16EA0}-\u{16ED3}\u{16FF2}-\u{16FF6}`,
  String.raw`\u{187F8}-\u{187FF}\u{18CFF}\u{18D09}-\u{18DF2}\u{1CCF0}-\u{1CCF9}\u{1E5D0}-\u{1E6FF}`,
  String.raw`\u{2B73A}-\u{2B73F}\u{2CEA2}-\u{2CEAD}\u{323B0}-\u{33479}`,
].join('')
// The linter's Unicode is older too.
// eslint-disable-next-line no-misleading-character-class, regexp/no-dupe-characters-character-class
const NOT_IN_NAME = new RegExp(String.raw`[\P{ID_Continue}\p{P}\p{S}\p{Cf}${TOO_NEW}]`, 'gu')

/** Splits any key into capitalised words, so that `darkRed` and `DARK_RED` give one name. */
function toWords(key: Scalar): string {
  const text = `${key}`
  if (typeof key === 'number') return text
  const words = /\p{Ll}/u.test(text) ? text : text.replace(/(?<=\p{L})\p{L}+/gu, rest => rest.toLowerCase())
  return words
    .replace(/_+|(?<=\p{L})-(?=[\p{L}\d])|(?<=\p{Ll}\d*)(?=\p{Lu})/gu, ' ')
    .replace(/(?<!\S)\S/gu, first => first.toUpperCase())
}

function joinWords(text: string): string {
  // The text is filtered twice, since the capital of an allowed letter may itself be too new.
  return text.replace(/['’]/g, '').split(NOT_IN_NAME).map(upperFirst).join('').replace(NOT_IN_NAME, '')
}

/** Spells out what a name can't hold, so that two codes never share a suffix. */
function suffixOf(code: Scalar): string {
  return `_${String(code).replace(NOT_IN_NAME, char => char === '-' ? '_' : `$${char.codePointAt(0)!.toString(16)}$`)}`
}

export function typeNameOf(key: string): string {
  return `Ltrl${joinWords(toWords(key))}`
}

interface Nameable {
  /** What the name is made from when there is no label: an enum's key or an option's code. */
  key: Scalar
  code: Scalar
  label?: string
}

function plainNameOf({ key, label = '' }: Nameable): string {
  const words = joinWords(label) || joinWords(toWords(key))
  return /^\p{ID_Start}/u.test(words) ? words : `_${words}`
}

/** Distinct identifiers for the members. Those that clash each gain their code, so none can stand for another. */
export function memberNames(members: Nameable[], reserved: string[] = []): string[] {
  const plainNames = members.map(plainNameOf)
  const uses = count([...reserved, ...plainNames])
  const taken = new Set<string>()

  return members.map(({ key, code }, index) => {
    let name = plainNames[index]!
    if (uses.get(name)! > 1) name += suffixOf(code)
    // An enum's values may repeat.
    while (taken.has(name)) name += suffixOf(key)
    taken.add(name)
    return name
  })
}
