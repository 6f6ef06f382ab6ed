// Works out the settings that a person would choose for a list. It goes by names, so choices.ts shows what it chose.
import { splitByCase } from 'scule'
import type { Located, Settings } from '../runtime/core/check/issue'
import { shapeOf } from '../runtime/core/check/options'
import { type Fields, ownField, type Scalar } from '../runtime/core/data'
import { createLabeller, findNameField } from '../runtime/core/literal/labels'
import { isStored } from './literal'

const CODE_WORD = /^(?:key|id|code|slug|sku|uuid|locale|iso\d*|alpha\d+)$/
const LINK_WORD = /^(?:to|path|route|href|url|link)$/
const LABEL_WORD = /^(?:name|title|display|text|label)$/
const LOOKS_WORD = /^(?:icon|class(?:es)?|css|style|colou?r|hex|variant|image|img|src|avatar|logo|emoji|flag)$/
/** A sentence, a list of classes, an icon or a colour. */
const NOT_A_CODE = /\s|^i-\w+[-:]|^#[\da-f]{3,8}$|^(?:rgb|hsl|oklch)a?\(/i
const PUNCTUATION = /[^\p{L}\p{M}\d\s_-]/u
/** Past this many, a list of optional fields says no more than `true` does. */
const MAX_OPTIONAL_FIELDS = 5

export interface Suggestion {
  settings: Settings
  /** False when the field could hold the codes, but nothing says that it does. */
  isLikely: boolean
}

const wordsOf = (field: string): string[] => splitByCase(field).map(word => word.toLowerCase())

/**
 * Returns the fields that are named with this word, and then those whose names end in it. It leaves out fields that are
 * about looks, such as `iconName`.
 */
function fieldsNamed(word: RegExp, fields: string[]): string[] {
  const named = fields.filter(field => word.test(wordsOf(field).at(-1) ?? '') && !isAboutLooks(field))
  return named.toSorted((a, b) => Math.min(wordsOf(a).length, 2) - Math.min(wordsOf(b).length, 2))
}

function isAboutLooks(field: string): boolean {
  return wordsOf(field).some(word => LOOKS_WORD.test(word))
}

/** Whether every option has a distinct value there, of one scalar type. */
export function canHoldCodes(options: readonly Fields[], field: string): boolean {
  const codes = options.map(option => ownField(option, field))
  const type = typeof codes[0]
  const isScalarType = type !== 'object' && type !== 'undefined'
  return isScalarType && codes.every(code => typeof code === type) && new Set(codes).size === codes.length
}

export function holdsText(options: readonly Fields[], field: string): boolean {
  return options.every(option => typeof ownField(option, field) === 'string')
}

export function holdsTokens(options: readonly Fields[], field: string): boolean {
  return options.every(option => typeof option[field] !== 'string' || !NOT_A_CODE.test(option[field]))
}

/** The text field that is named like a label, where no option has `label`. */
function findLabelField(options: readonly Fields[], code: string | undefined): string | undefined {
  if (options.some(option => typeof ownField(option, 'label') === 'string')) return
  const isSlug = (field: string): boolean => options.every(option => /^[\da-z][\w./-]*$/.test(option[field] as string))
  const named = fieldsNamed(LABEL_WORD, Object.keys(options[0]!))
    .filter(field => field !== code && holdsText(options, field))
  return named.find(field => !isSlug(field)) ?? named[0]
}

/** Whether no option has a `label`, a `name` or a `title`, so that every label is made from a code. */
export function lackLabels(options: readonly Fields[], code: string | undefined): boolean {
  return options.every(option => ownField(option, 'label') === undefined && !findNameField(option, code))
}

/** Whether title case would make a word of an abbreviation, such as `AW`, `USD`, `en` or `en_US`. */
export function isAbbreviation(code: unknown): boolean {
  return typeof code === 'string' && /^(?:[A-Z][A-Z\d]{1,3}|[a-z]{2}(?:_[A-Z]{2})?)(?:-[A-Za-z\d]+)*$/.test(code)
}

/** Whether these codes are abbreviations, or names and paths such as `text/html`, and title case would change some. */
function needPlainLabels(codes: Scalar[]): boolean {
  const isText = (code: string): boolean => PUNCTUATION.test(code) || (/\s/.test(code) && /\p{Lu}/u.test(code))
  const labelOf = createLabeller(codes, { kind: 'tuple' })
  const isChanged = (code: Scalar): boolean => labelOf(code, code) !== `${code}`
  return (codes.every(isAbbreviation) || codes.map(String).some(isText)) && codes.some(isChanged)
}

function suggestCode(options: Fields[], fields: string[], present?: string): [field: string, isLikely: boolean] | [] {
  const fits = (field: string): boolean => canHoldCodes(options, field) && holdsTokens(options, field)
  // `value` counts only as a whole name, since a field such as `minValue` is a quantity.
  const named = [...fieldsNamed(CODE_WORD, fields), 'value', ...fieldsNamed(LINK_WORD, fields)].find(fits)
  if (named !== undefined) return [named, true]
  // If the list has a usual code field and repeats a code, that is most likely a mistake, so no other field is offered.
  if (present !== undefined || fields.includes('code')) return []

  const isText = (field: string): boolean => typeof options[0]![field] === 'string'
  const isShown = (field: string): boolean => field !== 'name' && (LABEL_WORD.test(field) || isAboutLooks(field))
  const other = fields.find(field => !isShown(field) && isText(field) && fits(field))
  return other === undefined ? [] : [other, false]
}

export function suggestLabel(options: Fields[], code: string, given: Settings): Settings {
  const { label } = given
  const labels = options.map(option => ownField(option, label ?? 'label'))
  const isInvalid = labels.some(each => each !== undefined && typeof each !== 'string')
  if (label !== undefined && !isInvalid) return {}
  const field = findLabelField(options, code)
  // A `name` or a `title` is the label by default. It needs a setting only if an invalid `label` hides it, or if the
  // lock should record it.
  const needsSetting = field !== findNameField(options[0]!, code) || isInvalid || isStored(given)
  if (field !== undefined && needsSetting) return { label: field }
  const codes = options.map(option => option[code] as Scalar)
  return isInvalid || (lackLabels(options, code) && needPlainLabels(codes)) ? { label: false } : {}
}

/** Every setting that the options need, so that one paste is enough. None when no field can hold the codes. */
export function suggestSettings(located: Located<Fields>[], given: Settings): Suggestion | undefined {
  const options = located.map(([, option]) => option)
  const { code: present, fields } = shapeOf(located, given)
  const keepsCode = present !== undefined && canHoldCodes(options, present)
  // Another field would change every code that the app or its rows already have.
  if (!keepsCode && present !== undefined && ('code' in given || isStored(given))) return
  const [code, isLikely = false] = keepsCode ? [present, true] : suggestCode(options, fields, present)
  if (code === undefined) return

  const settings: Settings = { ...given, ...code !== present && { code }, ...suggestLabel(options, code, given) }
  const { varying } = shapeOf(located, settings)
  const optional = [...Array.isArray(given.optional) ? given.optional : [], ...varying]
  if (varying.length) settings.optional = optional.length > MAX_OPTIONAL_FIELDS ? true : optional
  return { settings, isLikely }
}
