// Works out the settings that would admit a list of options.
import type { Located, Settings } from '../runtime/core/check/issue'
import { type Shape, shapeOf } from '../runtime/core/check/options'
import { type Fields, ownField } from '../runtime/core/data'

/** Whether every option has a distinct value there, of one scalar type. */
export function canHoldCodes(options: readonly Fields[], field: string): boolean {
  const codes = options.map(option => ownField(option, field))
  const type = typeof codes[0]
  const isScalarType = type !== 'object' && type !== 'undefined'
  return isScalarType && codes.every(code => typeof code === type) && new Set(codes).size === codes.length
}

/** The field most likely to hold the codes: one that is named like a code, else the first that could. */
function suggestCode(options: Fields[], { code, fields }: Shape): string | undefined {
  const namedLikeCodes = fields.filter(field => /(?:^|[_-])(?:key|id|value|code|slug)$/.test(field))
  const isText = (field: string): boolean => /^(?:label|name|title|display|description)$/.test(field)
  const candidates = [code ?? [], namedLikeCodes, fields.filter(field => !isText(field)), fields].flat()
  return candidates.find(field => canHoldCodes(options, field))
}

/** Every setting that the options need, so that one paste is enough. None when no field can hold the codes. */
export function suggestSettings(located: Located<Fields>[], settings: Settings): Settings | undefined {
  const options = located.map(([, option]) => option)
  const shape = shapeOf(located, settings)
  const code = suggestCode(options, shape)
  if (code === undefined) return

  const suggested: Settings = code === shape.code ? { ...settings } : { ...settings, code }
  const { varying } = shapeOf(located, suggested)
  if (varying.length) suggested.optional = [...settings.optional as string[] | undefined ?? [], ...varying]
  const labels = options.map(option => ownField(option, settings.label ?? 'label'))
  if (labels.some(label => label !== undefined && typeof label !== 'string')) suggested.label = false
  return suggested
}
