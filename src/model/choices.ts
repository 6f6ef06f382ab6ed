// A hint picks fields by their names, and may pick the wrong one. So it also shows each field's values, from which a
// person sees that at once.
import type { Settings } from '../runtime/core/check/issue'
import { type Fields, isObject, ownField } from '../runtime/core/data'
import { describe, listSome } from '../runtime/core/describe'
import { quotePath } from '../runtime/core/path'
import { canHoldCodes, holdsText, holdsTokens } from './suggest'

const SHOWN_VALUES = 2
const SHOWN_OTHERS = 3
const SHOWN_LENGTH = 40

type Choice = [path: string[], values: unknown[]]

function printValues(values: unknown[]): string {
  const shorten = (value: unknown): unknown =>
    typeof value === 'string' && value.length > SHOWN_LENGTH ? `${value.slice(0, SHOWN_LENGTH)}…` : value
  const shown = values.slice(0, SHOWN_VALUES).map(value => describe(shorten(value))).join(', ')
  return values.length > SHOWN_VALUES ? `${shown} and so on` : shown
}

/** One indented line, to follow a hint. */
function printChoice(lead: string, [path, values]: Choice, others: Choice[]): string {
  const alternatives = others.map(([each, own]) => `${quotePath('', each)} (${printValues(own)})`)
  const rest = others.length ? ` Other fields that would do: ${listSome(alternatives, SHOWN_OTHERS)}.` : ''
  return `\n    ${lead}${quotePath('', path)} holds ${printValues(values)}.${rest}`
}

/** A line for each of `code` and `label` that the hint sets to another field than the user did. */
export function showChosenFields(options: readonly Fields[], chosen: Settings, given: Settings = {}): string {
  const fields = Object.keys(options[0] ?? {})
  const toChoice = (field: string): Choice => [[field], options.map(option => ownField(option, field))]
  const preferring = (isBetter: (options: readonly Fields[], field: string) => boolean, all: string[]): string[] =>
    all.toSorted((a, b) => Number(isBetter(options, b)) - Number(isBetter(options, a)))
  const candidates = {
    code: preferring(holdsTokens, fields.filter(field => canHoldCodes(options, field))),
    label: preferring(canHoldCodes, fields.filter(field => field !== chosen.code && holdsText(options, field))),
  }
  return Object.entries(candidates).map(([setting, all]) => {
    const field = chosen[setting]
    if (typeof field !== 'string' || field === given[setting]) return ''
    return printChoice(`For \`${setting}\`, `, toChoice(field), all.filter(each => each !== field).map(toChoice))
  }).join('')
}

/** An object shows its keys, and an array of options the first field of each. */
function samplesOf(list: object): unknown[] {
  if (!Array.isArray(list)) return Object.keys(list)
  return list.slice(0, SHOWN_VALUES + 1).map(item => isObject(item) ? Object.values(item)[0] : item)
}

/** A line for the field that a hint unwraps, with the arrays and objects beside it. */
export function showUnwrapped(wrapper: Fields, path: string[]): string {
  const parentPath = path.slice(0, -1)
  const parent = parentPath.reduce((object, field) => object[field] as Fields, wrapper)
  const toChoice = (field: string): Choice => [[...parentPath, field], samplesOf(parent[field] as object)]
  const others = Object.keys(parent).filter(field => field !== path.at(-1) && isObject(parent[field])).map(toChoice)
  return printChoice('', toChoice(path.at(-1)!), others.filter(([, values]) => values.length))
}
