import { groupPairs } from '../model/group'
import { printKey } from '../model/print-settings'
import { type Fields, isObject, type Json, type Scalar } from '../runtime/core/data'
import { quote } from './json'

function printObject(fields: string[]): string {
  return fields.length ? `{ ${fields.join(', ')} }` : '{}'
}

export function printUnion(types: string[]): string {
  return [...new Set(types)].join(' | ') || 'never'
}

/** The type that `as const` would give the value. */
export function printType(value: Json): string {
  if (Array.isArray(value)) return `readonly [${value.map(printType).join(', ')}]`
  if (isObject(value)) {
    const entries = Object.entries(value) as [string, Json][]
    return printObject(entries.map(([key, item]) => `readonly ${printKey(key, quote)}: ${printType(item)}`))
  }
  return typeof value === 'string' ? quote(value) : String(value)
}

/** A union from which Vue's compiler can tell a prop's runtime type. It can't read `-5`, but it can `-5 & number`. */
export function printCodes(codes: readonly Scalar[]): string {
  const union = printUnion(codes.map(printType))
  return codes.some(code => typeof code === 'number' && code < 0) ? `(${union}) & number` : union
}

/** One at a time, since an array of a long list's fields would be several times its size. */
function* fieldsOf(objects: readonly Fields[]): Generator<[string, Json]> {
  for (const object of objects) yield* Object.entries(object)
}

/** One widened type that fits all these objects. */
export function printTemplate(objects: readonly Fields[]): string {
  const valuesByField = groupPairs(fieldsOf(objects))
  return printObject([...valuesByField].map(([field, values]) => {
    const name = printKey(field, quote)
    if (values.length === objects.length) return `${name}: ${printWidened(values)}`
    // An object without its own `toString` still has the inherited one.
    return `${name}?: ${field in Object.prototype ? 'unknown' : printWidened(values)}`
  }))
}

function printWidened(values: Json[]): string {
  const arrays = values.filter(Array.isArray)
  const objects = values.filter(value => isObject(value) && !Array.isArray(value)) as Fields[]
  return printUnion([
    ...values.filter(value => !isObject(value)).map(value => value === null ? 'null' : typeof value),
    ...arrays.length ? [`readonly (${printWidened(arrays.flat())})[]`] : [],
    ...objects.length ? [printTemplate(objects)] : [],
  ])
}

export function printBlock(head: string, lines: string[]): string[] {
  return [`${head} {`, ...lines.map(line => `  ${line}`), '}']
}

/** An interface from key to type. It is exported, since an app's own declarations may have to name it. */
export function printTable(name: string, rows: [key: string, type: string][]): string[] {
  return printBlock(`export interface ${name}`, rows.map(([key, type]) => `readonly ${printKey(key, quote)}: ${type}`))
}
