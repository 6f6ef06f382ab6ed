// Says what to do about each kind of issue.
import type { DataIssue } from '../runtime/core/check/issue'
import { MAX_MEMBERS } from '../runtime/core/check/members'
import { shapeOf } from '../runtime/core/check/options'
import { isLargeNumber, isStrayMember } from '../runtime/core/check/problems'
import { isObject, isPlain } from '../runtime/core/data'
import { showChosenFields } from './choices'
import { quoteKey } from './issue'
import { type Entry, isStored } from './literal'
import { printLongForm, printSetting } from './print-settings'
import { suggestSettings } from './suggest'

const SHOWN_FIELDS = 20

const SETTING_RULES: Record<string, string> = {
  code: 'It names the field that holds each option\'s code.',
  label: 'It names the field that holds each option\'s label, or is false on any list.',
  optional: 'It lists the fields that some options lack, or is true.',
  kind: 'Its one value is \'constant\'.',
  flags: 'It is \'position\', \'value\', or an array of the codes in the order of their bits.',
  stored: 'Its one value is true.',
  renamed: 'It is an array of { from, to }.',
  removed: 'It is an array of codes.',
  of: 'It is an array or an enum of the codes that another tool owns.',
  messages: 'It is the key of a label\'s message, with {code} where the code goes, as in \'tags.{code}.title\'.',
}

/** The fields that any option may have without a setting, with the names that are probably meant as them. */
const KNOWN_FIELDS = [
  ['deprecated', /^(?:is_?)?depr/i, 'take an option off offer'],
  ['disabled', /^(?:is_?)?disab/i, 'show an option that nobody can choose'],
] as const

const listFields = (fields: string[]): string => fields.slice(0, SHOWN_FIELDS).map(field => quoteKey(field)).join(', ')

function explainSetting({ path: [name], options = [] }: DataIssue, { data, settings = {} }: Entry): string {
  const isConstant = 'kind' in settings || !isObject(data)
  if (name !== 'kind' && isConstant) return 'A constant takes no other setting, so remove it.'
  const { fields } = shapeOf(options, settings)
  const isAboutFields = fields.length > 0 && (name === 'code' || name === 'label' || name === 'optional')
  return SETTING_RULES[name!] + (isAboutFields ? ` The fields are ${listFields(fields)}.` : '')
}

/** Whether the issue is about a first or last row that stands for no choice at all, as "Any" does in a filter. */
function isAboutBlankRow(issue: DataIssue, { data, settings = {} }: Entry): boolean {
  const [position, field] = issue.path
  if (!('value' in issue) || issue.isInSettings || !Array.isArray(data) || data.length < 2) return false
  if (data.length > MAX_MEMBERS) return false
  const isBlank = issue.value === null || issue.value === undefined || issue.value === ''
  if (!isBlank || (position !== 0 && position !== data.length - 1)) return false
  if (issue.kind !== 'not-json') return issue.kind !== 'label-type'
  // The check stopped before it had gathered the options, so they are gathered here.
  const options = [...data.entries()].filter(([, option]) => isPlain(option))
  return !('kind' in settings) && issue.path.length === 2 && field === shapeOf(options, settings).code
}

function adviseOnBlankRow({ path }: DataIssue, { key }: Entry): string {
  const list = `${path.length > 1 ? 'useNuxtCongruent' : 'useNuxtTuple'}(${printSetting(key)})`
  return 'A row such as "Any" is not one of the codes, so keep it out of the list, and add it where you show it: '
    + `[{ value: null, label: 'Any' }, ...${list}.options()]`
}

function adviseOnLargeNumber({ path }: DataIssue, { data }: Entry): string {
  if (path.length || typeof data !== 'number') return 'Write it as a string.'
  // The hint writes the number with an exponent, since a data file refuses so many digits.
  const asQuantity = `{ $data: ${data.toExponential()}, kind: 'constant' }`
  return `Write it as a string. If it is a quantity that may be rounded, write ${asQuantity}`
}

function adviseOnStrayMember({ value }: DataIssue, entry: Entry): string {
  if (value !== null || isStored(entry.settings)) return 'Take it out.'
  return `Take it out, or keep the data as one constant: ${printLongForm(entry, { kind: 'constant' })}`
}

/**
 * Offers the settings that would make the list valid, and offers to keep it as a constant. The likelier comes first.
 */
function offerSettings({ kind, options = [] }: DataIssue, entry: Entry): string {
  const { data, settings = {} } = entry
  const asConstant = `keep the data as one constant: ${printLongForm(entry, { kind: 'constant' })}`
  const suggestion = suggestSettings(options, settings)
  const longForm = suggestion && printLongForm(entry, suggestion.settings)
    + showChosenFields(options.map(([, option]) => option), suggestion.settings, settings)

  if (kind === 'no-code' && !suggestion?.isLikely) {
    const otherWay = longForm ? `name the field that holds each code: ${longForm}` : 'give each option a `key`.'
    if (isStored(settings)) return `To store its options, ${otherWay}`
    return `If you only loop over it, ${asConstant}\n    If you look options up or store them, ${otherWay}`
  }
  if (kind === 'no-code') return `Name the field that holds each code: ${longForm}`
  if (!longForm) return isStored(settings) ? 'Correct it.' : `Correct it, or ${asConstant}`
  if (kind !== 'missing-field') return `Correct it, or allow it: ${longForm}`

  const { fields, varying } = shapeOf(options, settings)
  for (const [known, looksLike, purpose] of KNOWN_FIELDS) {
    const misspelt = varying.find(field => looksLike.test(field))
    if (!misspelt) continue
    return `To ${purpose}, write \`${known}: true\`, and not ${quoteKey(misspelt)}.`
      + `\n    If the field means something else, allow it: ${longForm}`
  }

  // Keyed objects with nothing in common but their keys are more likely groups of settings.
  const isUnrelated = !Array.isArray(data) && varying.length === fields.length - 1
  return `Correct the name, or allow it: ${longForm}${isUnrelated ? `\n    Or ${asConstant}` : ''}`
}

export function hintFor(issue: DataIssue, entry: Entry): string {
  if (isLargeNumber(issue)) return adviseOnLargeNumber(issue, entry)
  if (isAboutBlankRow(issue, entry)) return adviseOnBlankRow(issue, entry)
  if (isStrayMember(issue)) return adviseOnStrayMember(issue, entry)
  if (issue.isInSettings && issue.path[0] === 'of' && issue.kind === 'not-json' && issue.path.length === 1) {
    return `${SETTING_RULES.of} Check that its file still exports that name, and not as a type alone.`
  }
  switch (issue.kind) {
    case 'null': return 'Give it a value, or remove it.'
    case 'not-json': case 'symbol-key': case 'cycle': return 'Write plain JSON data.'
    case 'too-deep': return 'Flatten it.'
    case 'too-large': return 'Split it.'
    case 'unknown-setting': return `Use one of ${listFields(Object.keys(SETTING_RULES))}. `
      + 'If `$data` is the key of a member, put the whole list under another `$data`.'
    case 'unfit-setting': return explainSetting(issue, entry)
    default: return offerSettings(issue, entry)
  }
}
