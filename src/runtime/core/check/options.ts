import { type Fields, isUnsafeInteger } from '../data'
import { count, mostCommon } from './count'
import type { Key, Located, Report, Settings } from './issue'

/** The fields that hold an option's code without a `code` setting, in order of preference. */
const CODE_FIELDS = ['key', 'id', 'value']
export const ALWAYS_OPTIONAL = ['disabled', 'deprecated']

export interface Shape {
  fields: string[]
  /** The field that holds the codes. */
  code?: string
  /** The fields that some options lack, though no setting allows it. */
  varying: string[]
}

export function shapeOf(options: Located<Fields>[], settings: Settings): Shape {
  const counts = count(options.flatMap(([, option]) => Object.keys(option)))
  const fields = [...counts.keys()]
  const isShared = (field: string): boolean => counts.get(field) === options.length
  const code = settings.code as string | undefined
    ?? CODE_FIELDS.find(isShared)
    ?? CODE_FIELDS.find(field => counts.has(field))

  const optional = new Set([settings.optional, ALWAYS_OPTIONAL].flat())
  const mayBeAbsent = (field: string): boolean => field !== code && (optional.has(true) || optional.has(field))
  return { fields, code, varying: fields.filter(field => !isShared(field) && !mayBeAbsent(field)) }
}

export function checkOptions(options: Located<Fields>[], shape: Shape, label: string | false, report: Report): void {
  const { code, varying: [field] } = shape
  if (code === undefined) return report({ kind: 'no-code', path: [] })
  if (field !== undefined) {
    const [having] = options.find(([, option]) => Object.hasOwn(option, field))!
    const [lacking] = options.find(([, option]) => !Object.hasOwn(option, field))!
    report({ kind: 'missing-field', path: [lacking], other: [having, field] })
    if (shape.varying.includes(code)) return
  }

  const expected = mostCommon(options.map(([, option]) => typeof option[code]).filter(type => type !== 'object'))
  const firstUse = new Map<unknown, Key>()
  for (const [key, option] of options) {
    const value = option[code]
    const path = [key, code]
    if (typeof value === 'object') report({ kind: 'not-a-code', path, value })
    else if (typeof value !== expected) report({ kind: 'code-type', path, value, expected })
    else if (isUnsafeInteger(value)) report({ kind: 'unsafe-code', path })
    else if (firstUse.has(value)) report({ kind: 'repeated-code', path, value, other: [firstUse.get(value)!] })
    else firstUse.set(value, key)

    const hasBadLabel = label !== false && Object.hasOwn(option, label) && typeof option[label] !== 'string'
    if (hasBadLabel) report({ kind: 'label-type', path: [key, label], value: option[label] })
  }
}
