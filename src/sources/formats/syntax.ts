// The rules that JSON and YAML files share.
import { MAX_DEPTH } from '../../runtime/core/check'
import { describe } from '../../runtime/core/text'
import { FileFault, lineAt } from './text'

export type Reject = (offset: number, found: string, mend: string) => never

export function rejecter(text: string): Reject {
  return (offset, found, mend) => {
    throw new FileFault(found, mend, lineAt(text, offset))
  }
}

export function rejectEmpty(reject: Reject): never {
  return reject(0, 'an empty file', 'Write its data, or remove the file')
}

/** Stops a reader before it runs out of stack. A config file holds its literals one level down. */
export function checkDepth(depth: number, offset: number, reject: Reject): void {
  if (depth > MAX_DEPTH + 1) reject(offset, `nesting more than ${MAX_DEPTH} deep`, 'Flatten it')
}

export function checkNewKey(fields: ReadonlyMap<string, unknown>, key: string, offset: number, reject: Reject): void {
  if (fields.has(key)) reject(offset, `the key ${describe(key)} a second time`, 'Remove or rename one')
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
  reject(offset, `${describe(written).slice(1, -1)}, which a number cannot hold exactly`, 'Put it in quotes to keep it as text')
}
