// Settings as a user would type them, for hints that are ready to paste.
import { isObject } from '../runtime/core/data'
import type { Settings } from '../runtime/core/check/issue'
import type { Entry, Literal } from './literal'

const SAME_WITHOUT_EDIT = 'To do that and leave the file as it is'

const isJsonFile = (name: string): boolean => /\.jsonc?$/i.test(name)

export function printSetting(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(printSetting).join(', ')}]`
  if (isObject(value)) return `{ ${printSettings(value)} }`
  const json = JSON.stringify(value)
  // Double quotes wherever there is an escape, since YAML reads none between single ones.
  return typeof value === 'string' && !/['\\]/.test(json) ? `'${value}'` : json
}

/** Prints dots in place of a value that the user has already written. */
const printDots = (value: unknown): string => Array.isArray(value) ? '[...]' : '{...}'

/** `of` is left as dots, since a pasted copy of its codes would no longer follow their owner. */
function printValueOf(name: string, value: unknown, print: (value: unknown) => string): string {
  return name === 'of' ? printDots(value) : print(value)
}

export function printSettings(settings: Settings): string {
  return Object.entries(settings)
    .map(([name, value]) => `${name}: ${printValueOf(name, value, printSetting)}`).join(', ')
}

/** Prints settings in the syntax of the file that the entry is written in. A script's syntax is valid in YAML too. */
export function printSettingsIn({ source }: Entry | Literal, settings: Settings): string {
  if (!isJsonFile(source)) return printSettings(settings)
  return Object.entries(settings)
    .map(([name, value]) => `"${name}": ${printValueOf(name, value, JSON.stringify)}`).join(', ')
}

/** A property's name, in quotes only where it needs them. */
export function printKey(key: string, quote: (text: string) => string = printSetting): string {
  return /^[a-z_$][\w$]*$/i.test(key) ? key : quote(key)
}

function printAccess(object: string, field: string): string {
  return printKey(field) === field ? `${object}.${field}` : `${object}[${printSetting(field)}]`
}

/**
 * Prints the expression, such as `base.items`, by which a function in the config reaches the data. Returns `undefined`
 * if no function can reach it.
 */
export function printBase({ extendIn, findPathInBase }: Entry | Literal, inside: string[] = []): string | undefined {
  return (extendIn ? [] : findPathInBase?.())?.concat(inside).reduce(printAccess, 'base')
}

/**
 * Prints a whole entry as a function. A function keeps the settings of its base, so `of` is printed only if this same
 * function set it.
 */
export function printFunction({ key, extendIn, replaced }: Entry | Literal, data: string, all: Settings): string {
  const { of, ...others } = all
  const settings = extendIn || of === replaced.at(-1)?.settings?.of ? others : all
  const result = Object.keys(settings).length ? `({ $data: ${data}, ${printSettings(settings)} })` : data
  return `${printKey(key)}: base => ${result}`
}

/**
 * Prints the long form. If the data has a file of its own, it also prints a function that leaves the file alone, since
 * that file may be a published one.
 */
export function printLongForm(entry: Entry | Literal, settings: Settings, lead = SAME_WITHOUT_EDIT): string {
  const { source, data, settings: given = {}, extendIn } = entry
  const base = printBase(entry)
  if (base && !extendIn) return printFunction(entry, base, settings)

  const dataKey = isJsonFile(source) ? '"$data"' : '$data'
  const longForm = `{ ${dataKey}: ${printDots(data)}, ${printSettingsIn(entry, settings)} }`
  if (!base || Object.keys(given).length) return longForm
  return `${longForm}\n    ${lead}, add this to ${extendIn} instead: ${printFunction(entry, base, settings)}`
}
