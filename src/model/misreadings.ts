// Lists that are valid, but most likely not read as their author meant.
import type { Settings } from '../runtime/core/check/issue'
import type { Fields, Scalar } from '../runtime/core/data'
import { describe } from '../runtime/core/text'
import { showChosenFields } from './choices'
import { quoteKey } from './issue'
import type { Entry, Literal } from './literal'
import { printLongForm, printSettingsIn } from './print-settings'
import { canHoldCodes, findUnusedLabelField, lackLabels, needPlainLabels } from './suggest'
import { describeTableOfLabels, isTableOfLabels } from './tables'
import { describeWrapper } from './wrappers'

const PLAIN_LABEL_FIELDS = ['display', 'text']

interface Misreading {
  problem: string
  /** The settings for the likely meaning, and those that confirm the present one. */
  likely: Settings
  present?: Settings
}

function makesItsLabels({ data, meta, settings }: Literal): boolean {
  return !('label' in settings) && lackLabels(data as Fields[], meta.code)
}

function findPassedOverValues(literal: Literal): Misreading | undefined {
  const { data, meta: { code }, settings } = literal
  const options = data as Fields[]
  if ('code' in settings || !canHoldCodes(options, 'value')) return
  if (options.every(option => option.value === option[code!])) return
  const problem = `takes its codes from \`${code}\`, so \`options()\` and \`parse()\` pass over each \`value\``
  const hasPlainLabels = makesItsLabels(literal) && needPlainLabels(options.map(option => option.value as Scalar))
  return { problem, likely: { code: 'value', ...hasPlainLabels && { label: false } }, present: { code } }
}

/** For a table such as `[{ key: 'DK', value: 'Denmark' }]`, which has no other field to show. */
function offerValuesAsLabels(literal: Literal): string {
  const { data, meta: { code }, settings } = literal
  const options = data as Fields[]
  const hasOtherLabels = !makesItsLabels(literal) || findUnusedLabelField(options, code)
  if (hasOtherLabels || typeof options[0]!.value !== 'string') return ''
  return `\n    If each \`value\` is a label, write ${printLongForm(literal, { ...settings, code, label: 'value' })}`
}

function findUnusedLabels(literal: Literal): Misreading | undefined {
  const { data, meta, members } = literal
  const field = makesItsLabels(literal) && findUnusedLabelField(data as Fields[], meta.code)
  // A field such as `fileName` is too often something else to warn of.
  if (!field || !PLAIN_LABEL_FIELDS.includes(field)) return
  const example = describe(members[0]!.label)
  const problem = `has \`${field}\` but no \`label\`, so its labels are made from its codes (${example})`
  return { problem, likely: { label: field } }
}

/** One warning for the literal, if it needs any. */
export function describeMisreading(literal: Literal, entry: Entry): string | undefined {
  if (isTableOfLabels(literal)) return describeTableOfLabels(literal, entry)
  if (literal.kind !== 'congruent') return
  const ofWrapper = describeWrapper(literal, entry)
  if (ofWrapper) return ofWrapper
  const ofValues = findPassedOverValues(literal)
  const found = [ofValues, findUnusedLabels(literal)].filter(each => each !== undefined)
  if (!found.length) return

  const problems = found.map(({ problem }) => problem).join('. It also ')
  const likely = Object.assign({}, literal.settings, ...found.map(each => each.likely))
  const { present } = found[0]!
  const confirmation = present ? ` If that is meant, confirm it with \`${printSettingsIn(entry, present)}\`.` : ''
  const shown = showChosenFields(literal.data as Fields[], likely, literal.settings as Settings)
  const change = `To change it, write ${printLongForm(entry, likely)}${shown}`
  return `${quoteKey(literal.key)} ${problems}.${confirmation} ${change}${ofValues ? offerValuesAsLabels(literal) : ''}`
}
