import { copy, type Fields, isObject, isPlain, isUnsafeInteger } from '../data'
import { codesOf, type Data, type Meta } from '../meta'
import type { Located, Report } from './issue'
import { checkJson } from './json'
import { checkMembers, withoutReverseMapping } from './members'
import { checkOptions, shapeOf } from './options'
import { resolveStorage } from './resolve-storage'
import { checkSettings, type Written } from './settings'

export interface Checked {
  data: Data
  meta: Meta
}

/**
 * The one definition of a literal, for the build and for `ltrl()`. Each step runs only when those before it passed,
 * so that one mistake gives one message. Returns a copy of the data when it is valid.
 */
export function checkLiteral(written: Written, onIssue: Report): Checked | undefined {
  const { settings = {} } = written
  let { data } = written
  let options: Located<Fields>[] = []
  let isValid = true
  const report: Report = (issue) => {
    isValid = false
    onIssue({ ...issue, options })
  }
  const reportSetting: Report = issue => report({ ...issue, isInSettings: true })

  if (data === null) report({ kind: 'null', path: [], value: data })
  // A constant's value is its code, so it must be exact. With `kind`, the author has said that it is a quantity.
  if (isUnsafeInteger(data) && !('kind' in settings)) report({ kind: 'unsafe-code', path: [] })
  checkJson(data, report)
  // An owner is another tool's object, which may hold functions too. owner.ts checks it.
  checkJson(isObject(settings.of) ? { ...settings, of: null } : settings, reportSetting)
  if (!isValid) return

  const isList = isObject(data) && !('kind' in settings)
  if (isList && isPlain(data)) data = withoutReverseMapping(data as Fields)
  const members = isList ? checkMembers(data as object, report) : []
  if (!isValid) return

  options = isPlain(members[0]?.[1]) ? members as Located<Fields>[] : []
  const kind = !isList ? 'constant' : options.length ? 'congruent' : Array.isArray(data) ? 'tuple' : 'enum'
  const shape = shapeOf(options, settings)
  checkSettings(settings, kind, shape.fields, reportSetting)
  if (!isValid) return

  const { label, messages } = settings as Partial<Meta>
  const meta: Meta = { kind, code: shape.code, label, messages }
  if (options.length) {
    checkOptions(options, shape, label ?? 'label', report)
    data = options.map(([, option]) => option)
  }
  if (!isValid) return

  const storage = resolveStorage(settings, codesOf(data as Data, meta))
  return copy({ data: data as Data, meta: { ...meta, ...storage } })
}
