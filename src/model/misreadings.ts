// Lists that are valid, but most likely not read as their author meant.
import type { Settings } from '../runtime/core/check/issue'
import type { Fields } from '../runtime/core/data'
import { describe } from '../runtime/core/describe'
import { showChosenFields } from './choices'
import { quoteKey } from './issue'
import type { Entry, Literal } from './literal'
import { printLongForm, printSettingsIn } from './print-settings'
import { canHoldCodes, lackLabels, suggestLabel } from './suggest'
import { describeTableOfLabels, isTableOfLabels } from './tables'
import { describeWrapper } from './wrappers'

function offerChange({ data, settings }: Literal, entry: Entry, change: Settings): string {
  const likely = { ...settings, ...change }
  const shown = showChosenFields(data as Fields[], likely, { ...settings })
  return `To change it, write ${printLongForm(entry, likely)}${shown}`
}

function describeUnusedFields(literal: Literal, entry: Entry): string | undefined {
  const { key, data, meta: { code }, members, settings } = literal
  const options = data as Fields[]
  const makesItsLabels = !('label' in settings) && lackLabels(options, code)
  const { label } = makesItsLabels ? suggestLabel(options, code!, {}) : {}

  if (!('code' in settings) && canHoldCodes(options, 'value') && options.some(each => each.value !== each[code!])) {
    // A table such as `[{ key: 'DK', value: 'Denmark' }]` has no other field to show.
    const mayBeLabels = makesItsLabels && !label && typeof options[0]!.value === 'string'
    const asLabels = printLongForm(entry, { ...settings, code, label: 'value' })
    const problem = `takes its codes from \`${code}\`, so \`options()\` and \`parse()\` pass over each \`value\``
    return `${quoteKey(key)} ${problem}. If that is meant, confirm it with \`${printSettingsIn(entry, { code })}\`. `
      + offerChange(literal, entry, { code: 'value', ...suggestLabel(options, 'value', { ...settings }) })
      + (mayBeLabels ? `\n    If each \`value\` is a label, write ${asLabels}` : '')
  }
  // Only these two fields get a warning. One such as `fileName` is too often not meant as a label.
  if (label !== 'display' && label !== 'text') return
  const problem = `has \`${label}\` but no \`label\`, so its labels are made from its codes`
  return `${quoteKey(key)} ${problem} (${describe(members[0]!.label)}). ${offerChange(literal, entry, { label })}`
}

/** One warning for the literal, if it needs any. */
export function describeMisreading(literal: Literal, entry: Entry): string | undefined {
  if (isTableOfLabels(literal)) return describeTableOfLabels(literal, entry)
  if (literal.kind === 'congruent') return describeWrapper(literal, entry) ?? describeUnusedFields(literal, entry)
}
