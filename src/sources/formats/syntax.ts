// The rules that JSON and YAML files share.
import { MAX_DEPTH } from '../../runtime/core/check/json'
import { describe } from '../../runtime/core/describe'
import { FileError, lineAt } from './text'

export type Reject = (offset: number, message: string) => never

export function rejecter(text: string): Reject {
  return (offset, message) => {
    throw new FileError(message, lineAt(text, offset))
  }
}

/** A piece of the file, as a message shows it. */
export function quoteText(text: string): string {
  return `\`${describe(text).slice(1, -1)}\``
}

/** A parser's own reason leaves out the causes that can't be seen in an editor. */
export function describeSyntaxError(format: 'JSON' | 'YAML', reason: string, text: string, offset: number): string {
  const line = text.split('\n')[lineAt(text, offset) - 1]!
  const problem = `This is not valid ${format} (${reason})`
  if (format === 'YAML' && /^ *\t/.test(line)) return `${problem}. The line is indented with a tab. Use spaces.`
  const hasHiddenSpace = /^[^"'#]*\u00A0/.test(line)
  return `${problem}. ${hasHiddenSpace ? 'The line has a non-breaking space. Use a plain one.' : 'Correct it.'}`
}

export function rejectEmpty(reject: Reject): never {
  return reject(0, 'The file is empty. Write its data, or remove it.')
}

/** Stops a reader before it runs out of stack. A long form in a config file holds its data two levels down. */
export function checkDepth(depth: number, offset: number, reject: Reject): void {
  if (depth > MAX_DEPTH + 2) reject(offset, `The data is nested more than ${MAX_DEPTH} deep. Flatten it.`)
}

export function checkNewKey(fields: ReadonlyMap<string, unknown>, key: string, offset: number, reject: Reject): void {
  if (fields.has(key)) reject(offset, `The key ${quoteText(key)} is written twice. Remove or rename one.`)
}

function significantDigits(decimal: string): string {
  const digits = decimal.replace(/e.*|\D/gi, '')
  const first = digits.search(/[1-9]/)
  return first < 0 ? '' : digits.slice(first, digits.search(/[1-9]0*$/) + 1)
}

function isExact(written: string, value: number): boolean {
  if (/^-?\d+$|^0[xo]/.test(written)) return Number.isSafeInteger(value)
  const digits = significantDigits(written)
  return Number.isFinite(value) && digits.length <= 100
    && [String(value), value.toPrecision(digits.length || 1)].some(held => significantDigits(held) === digits)
}

export function checkNumber(written: string, value: number, offset: number, reject: Reject): void {
  if (isExact(written, value)) return
  reject(offset, `A number cannot hold ${quoteText(written)} exactly. Quote it, to write it as a string.`)
}
