// Lists that are valid, but most likely not read as their author meant.
import type { Settings } from '../runtime/core/check/issue'
import type { Fields } from '../runtime/core/data'
import { writtenLabel } from '../runtime/core/literal/labels'
import { describe } from '../runtime/core/text'
import { quoteKey } from './issue'
import type { Entry, Literal } from './literal'
import type { Member } from './members'
import { printKey, printLongForm, printSettings } from './print-settings'
import { canHoldCodes, findLabelField, isSpoiledByTitleCase } from './suggest'

const PLAIN_LABEL_FIELDS = ['name', 'title', 'display', 'text']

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
  const field = 'label' in settings ? undefined : findLabelField(data as Fields[], meta.code)
  // A field such as `fileName` is too often something else to warn of.
  if (!field || !PLAIN_LABEL_FIELDS.includes(field)) return
  const example = describe(members[0]!.label)
  const problem = `has \`${field}\` but no \`label\`, so its labels are made from its codes (${example})`
  return { problem, likely: { label: field } }
}

function findSpoiledLabels({ meta, members, settings }: Literal): Misreading | undefined {
  if ('label' in settings || members.some(({ value }) => writtenLabel(value, meta) !== undefined)) return
  const spoiled = members.find(member => isSpoiledByTitleCase(member.key))
  if (!spoiled) return
  const problem = `makes its labels by title case, which turns ${describe(spoiled.key)} into ${describe(spoiled.label)}`
  return { problem, likely: { label: false } }
}

/** Whether it reads like `{ 200: 'OK' }`, a table from code to label, where an enum goes from name to code. */
function isTableOfNumbers({ kind, members, settings }: Literal): boolean {
  const isRow = ({ key, code }: Member): boolean => /^-?\d+(?:\.\d+)?$/.test(`${key}`) && typeof code === 'string'
  return kind === 'enum' && !('label' in settings) && members.every(isRow)
}

function describeTableOfNumbers({ key, members, settings }: Literal, entry: Entry): string {
  // `01` would lose its zero as a number.
  const areNumbers = members.every(member => `${Number(member.key)}` === member.key)
  const toOptions = `.map(([key, label]) => ({ key${areNumbers ? ': Number(key)' : ''}, label }))`
  const asOptions = entry.isOwnFile
    ? `add this to ltrl.config.ts: ${printKey(key)}: base => Object.entries(base)${toOptions}`
    : `write it as options: Object.entries({...})${toOptions}`
  const [{ code, label }] = members as [Member]
  return `${quoteKey(key)} is read as an enum, so ${describe(code)} is a code and ${describe(label)} its label.`
    + `\n    If the numbers are the codes, ${asOptions}`
    + `\n    If the texts are, confirm it with ${printLongForm(entry, { ...settings, label: false })}`
}

/** One warning for the literal, if it needs any. */
export function describeMisreading(literal: Literal, entry: Entry): string | undefined {
  if (isTableOfNumbers(literal)) return describeTableOfNumbers(literal, entry)
  const isCongruent = literal.kind === 'congruent'
  const ofValues = isCongruent ? findPassedOverValues(literal) : undefined
  const ofLabels = (isCongruent ? findUnusedLabels(literal) : undefined) ?? findSpoiledLabels(literal)
  const found = [ofValues, ofLabels].filter(each => each !== undefined)
  if (!found.length) return

  const problems = found.map(({ problem }) => problem).join('. It also ')
  const likely = Object.assign({}, literal.settings, ...found.map(each => each.likely))
  const { present } = found[0]!
  const confirmation = present ? ` If that is meant, confirm it with \`${printSettings(present)}\`.` : ''
  return `${quoteKey(literal.key)} ${problems}.${confirmation} To change it, write ${printLongForm(entry, likely)}`
}
