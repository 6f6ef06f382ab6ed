// The value behind a type's name: `LtrlShopOpen`, `LtrlSizes`, `LtrlBaz.A` and `LtrlQux.One`.
import type { Literal } from '../model/literal'
import { isObject, type Json } from '../runtime/core/data'
import { PURE } from './file'
import { printValue } from './json'

/** Written out, so that a constant brings none of the module's code. In the output file it must type-check too. */
const FREEZE_DEEPLY = '(function freeze(value) { if (value && typeof value === "object") '
  + 'Object.keys(value).forEach(key => void freeze(Reflect.get(value, key))); return Object.freeze(value) })'

/** Whether the value is the data itself, and not an object of named members. */
export function isNamedData({ kind, typeName }: Literal): boolean {
  return typeName !== undefined && (kind === 'constant' || kind === 'tuple')
}

function printFrozen(data: Json): string {
  if (!isObject(data)) return printValue(data)
  const isFlat = !Object.values(data).some(isObject)
  return `${PURE} ${isFlat ? 'Object.freeze' : FREEZE_DEEPLY}(${printValue(data)})`
}

/** `getter` names the literal's getter, which a congruent needs along with `runtime`. */
export function printNamedValue(literal: Literal, getter: string): string {
  const { kind, data, members } = literal
  if (isNamedData(literal)) return printFrozen(data)
  if (kind === 'enum') return printFrozen(Object.fromEntries(members.map(({ name, code }) => [name, code])))
  return `${PURE} runtime.nameOptions(${getter}, ${printValue(members.map(member => member.name!))})`
}
