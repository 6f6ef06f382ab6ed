// An enum goes from name to code. A table such as `{ 200: 'OK' }` or `{ DK: 'Denmark' }` goes from code to label.
import { describe } from '../runtime/core/describe'
import { quoteKey } from './issue'
import type { Entry, Literal } from './literal'
import type { Member } from './members'
import { isDataFile } from './place'
import { printBase, printFunction, printLongForm } from './print-settings'
import { isAbbreviation } from './suggest'

const NUMBER = /^-?\d+(?:\.\d+)?$/
/** A capitalised word that stands alone, or a letter that codes don't use. */
const WORD_FOR_PEOPLE = /(?<!\S)\p{Lu}\p{Ll}+(?![\p{L}\d_:/.-])|(?![a-zA-Z])\p{L}/u

const hasNumberKey = ({ key }: Member): boolean => NUMBER.test(`${key}`)

/**
 * Whether the text spells out an abbreviated key. That is not so if it only repeats the key, as `OPEN: 'Open'` does.
 */
function spellsOutKey({ key, code }: Member): boolean {
  const words = `${code}`.toLowerCase().split(/[\s-]/)
  return WORD_FOR_PEOPLE.test(`${code}`) && !words.includes(`${key}`.toLowerCase())
}

export function isTableOfLabels({ kind, members, settings }: Literal): boolean {
  if (kind !== 'enum' || 'label' in settings || typeof members[0]!.code !== 'string') return false
  if (members.every(hasNumberKey)) return true
  // Most of the texts are enough, since a table of languages has `dansk` too, and one of countries has `Guinea-Bissau`.
  return members.every(({ key }) => isAbbreviation(key)) && members.filter(spellsOutKey).length > members.length / 2
}

function printAsOptions({ members, settings }: Literal, entry: Entry): string {
  const { source, extendIn } = entry
  // `01` would lose its zero as a number.
  const areNumbers = members.every(member => `${Number(member.key)}` === member.key)
  const toOptions = `.map(([key, label]) => ({ key${areNumbers ? ': Number(key)' : ''}, label }))`
  const base = printBase(entry)
  const asFunction = printFunction(entry, `Object.entries(${base})${toOptions}`, extendIn ? {} : { ...settings })
  if (base) return extendIn ? `add this to ${extendIn}: ${asFunction}` : `write ${asFunction}`

  const [first] = members as [Member]
  const asData = `[${JSON.stringify({ key: areNumbers ? Number(first.key) : first.key, label: first.code })}, ...]`
  const options = isDataFile(source) ? asData : `Object.entries({...})${toOptions}`
  return `write ${Object.keys(settings).length ? 'its `$data`' : 'it'} as options: ${options}`
}

export function describeTableOfLabels(literal: Literal, entry: Entry): string {
  const { key, members, settings } = literal
  const [{ code, label }] = members as [Member]
  const keys = members.every(hasNumberKey) ? 'numbers' : 'keys'
  return `${quoteKey(key)} is read as an enum, so ${describe(code)} is a code and ${describe(label)} its label.`
    + `\n    If the ${keys} are the codes, ${printAsOptions(literal, entry)}`
    + `\n    If the texts are, confirm it with ${printLongForm(entry, { ...settings, label: false })}`
}
