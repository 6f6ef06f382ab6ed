// Says what to do about each kind of issue.
import type { DataIssue } from '../runtime/core/check/issue'
import { shapeOf } from '../runtime/core/check/options'
import type { Written } from '../runtime/core/check/settings'
import { quoteKey } from './issue'
import { printLongForm } from './print-settings'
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
}

const listFields = (fields: string[]): string => fields.slice(0, SHOWN_FIELDS).map(field => quoteKey(field)).join(', ')

function explainSetting({ path: [name], options = [] }: DataIssue, { settings = {} }: Written): string {
  if (name !== 'kind' && 'kind' in settings) return 'A constant takes no other setting, so remove it.'
  const { fields } = shapeOf(options, settings)
  const isAboutFields = fields.length > 0 && (name === 'code' || name === 'label' || name === 'optional')
  return SETTING_RULES[name!] + (isAboutFields ? ` The fields are ${listFields(fields)}.` : '')
}

/** The settings that would admit a list, or else the way to keep it as one constant. */
function offerSettings({ kind, options = [] }: DataIssue, { data, settings = {} }: Written): string {
  const asConstant = `keep the data as one constant: ${printLongForm(data, { kind: 'constant' })}`
  const suggested = suggestSettings(options, settings)
  if (!suggested) return `Correct it, or ${asConstant}`
  const longForm = printLongForm(data, suggested)
  if (kind === 'no-code') return `Name the field that holds each code: ${longForm}`
  if (kind !== 'missing-field') return `Correct it, or allow it: ${longForm}`

  // Keyed objects with nothing in common but their keys are more likely groups of settings.
  const { fields, varying } = shapeOf(options, settings)
  const isUnrelated = !Array.isArray(data) && varying.length === fields.length - 1
  return `Correct the name, or allow it: ${longForm}${isUnrelated ? ` Or ${asConstant}` : ''}`
}

export function hintFor(issue: DataIssue, written: Written): string {
  switch (issue.kind) {
    case 'null': return 'Give it a value, or remove it.'
    case 'not-json': case 'symbol-key': case 'cycle': return 'Write plain JSON data.'
    case 'too-deep': return 'Flatten it.'
    case 'too-large': return 'Split it.'
    case 'no-setting': return 'Write the data itself, or add a setting.'
    case 'unknown-setting': return `Use one of ${listFields(Object.keys(SETTING_RULES))}.`
    case 'unfit-setting': return explainSetting(issue, written)
    default: return offerSettings(issue, written)
  }
}
