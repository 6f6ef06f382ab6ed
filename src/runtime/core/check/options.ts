import type { Fields } from '../data'
import { describe, pathTo } from '../text'
import { count, type Located, mostCommon, type Report, type Settings } from './issue'

/** The fields that hold an option's code without a `code` setting, in order of preference. */
const CODE_FIELDS = ['key', 'id', 'value']

export const NO_CODE = 'has no `key`, `id` or `value`'
export const NOT_ON_EVERY_OPTION = 'is not on every option'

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

  const optional = new Set([settings.optional, 'disabled', 'deprecated'].flat())
  const mayBeAbsent = (field: string): boolean => field !== code && (optional.has(true) || optional.has(field))
  return { fields, code, varying: fields.filter(field => !isShared(field) && !mayBeAbsent(field)) }
}

export function checkOptions(
  options: Located<Fields>[],
  shape: Shape,
  label: string | false,
  path: string,
  report: Report,
): void {
  const { code, varying: [varying] } = shape
  if (code === undefined) return report(path, NO_CODE)
  if (varying !== undefined) {
    const [place] = options.find(([, option]) => Object.hasOwn(option, varying))!
    report(pathTo(place, varying), NOT_ON_EVERY_OPTION)
    if (shape.varying.includes(code)) return
  }

  const type = mostCommon(options.map(([, option]) => typeof option[code]))
  const firstUse = new Map<unknown, string>()
  for (const [place, option] of options) {
    const reject = (field: string, reason: string): void =>
      report(pathTo(place, field), `is ${describe(option[field])}, but ${reason}`)
    const value = option[code]
    if (typeof value === 'object') reject(code, 'a code is a scalar')
    else if (typeof value !== type) reject(code, `other codes are ${type}s`)
    else if (firstUse.has(value)) reject(code, `\`${firstUse.get(value)}\` has that code`)
    else firstUse.set(value, place)

    const hasLabel = label !== false && Object.hasOwn(option, label)
    if (hasLabel && typeof option[label] !== 'string') reject(label, 'a label is a string')
  }
}
