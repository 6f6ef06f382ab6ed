// Lists that are valid, but most likely not read as their author meant.
import type { Settings } from '../runtime/core/check/issue'
import { type Fields, ownField } from '../runtime/core/data'
import { describe } from '../runtime/core/text'
import { quoteKey } from './issue'
import type { Entry, Literal } from './literal'
import { printLongForm, printSettings } from './print-settings'
import { canHoldCodes } from './suggest'

const LIKELY_LABEL_FIELDS = ['name', 'title', 'display']

interface Misreading {
  problem: string
  /** The settings for the likely meaning, and those that confirm the present one. */
  likely: Settings
  present?: Settings
}

function findPassedOverValues({ data, meta: { code }, settings }: Literal): Misreading | undefined {
  const options = data as Fields[]
  if ('code' in settings || !canHoldCodes(options, 'value')) return
  if (options.every(option => option.value === option[code!])) return
  const problem = `takes its codes from \`${code}\`, so \`options()\` and \`parse()\` pass over each \`value\``
  return { problem, likely: { code: 'value' }, present: { code } }
}

function findUnusedLabels({ data, meta, members, settings }: Literal): Misreading | undefined {
  const options = data as Fields[]
  if ('label' in settings || options.some(option => Object.hasOwn(option, 'label'))) return
  const isText = (field: string): boolean => options.every(option => typeof ownField(option, field) === 'string')
  const field = LIKELY_LABEL_FIELDS.find(each => each !== meta.code && isText(each))
  if (!field) return
  const example = describe(members[0]!.label)
  const problem = `has \`${field}\` but no \`label\`, so its labels are made from its codes (${example})`
  return { problem, likely: { label: field } }
}

/** One warning for the literal, if it needs any. */
export function describeMisreading(literal: Literal, entry: Entry): string | undefined {
  if (literal.kind !== 'congruent') return
  const found = [findPassedOverValues(literal), findUnusedLabels(literal)].filter(each => each !== undefined)
  if (!found.length) return

  const problems = found.map(({ problem }) => problem).join('. It also ')
  const likely = Object.assign({}, literal.settings, ...found.map(each => each.likely))
  const { present } = found[0]!
  const confirmation = present ? ` If that is meant, confirm it with \`${printSettings(present)}\`.` : ''
  return `${quoteKey(literal.key)} ${problems}.${confirmation} To change it, write ${printLongForm(entry.data, likely)}`
}
