import { copy, type Fields, isObject, isPlain, type Scalar } from '../data'
import type { Data, Meta } from '../meta'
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

/** Each member's code in a list, repeats included. */
export function codesOf({ data, meta }: Checked): Scalar[] {
  return Object.values(data).map(member => meta.kind === 'congruent' ? member[meta.code!] : member)
}

/**
 * The one definition of a literal, for the build and for `ltrl()`. Each step runs only when those before it passed,
 * so that one mistake gives one message. Returns a copy of the data when it is valid.
 */
export function checkLiteral(written: Written, path: string, onIssue: Report): Checked | undefined {
  const { settings = {} } = written
  let { data } = written
  let isValid = true
  const report: Report = (place, problem) => {
    isValid = false
    onIssue(place, problem)
  }

  if (data === null) report(path, 'is null')
  checkJson(data, path, report)
  checkJson(settings, path, report)
  if (!isValid) return

  const isList = isObject(data) && !('kind' in settings)
  if (isList && isPlain(data)) data = withoutReverseMapping(data as Fields)
  const members = isList ? checkMembers(data as object, path, report) : []
  if (!isValid) return

  const options = isPlain(members[0]?.[1]) ? members as Located<Fields>[] : []
  const kind = !isList ? 'constant' : options.length ? 'congruent' : Array.isArray(data) ? 'tuple' : 'enum'
  const shape = shapeOf(options, settings)
  if (written.settings) checkSettings(settings, kind, shape.fields, path, report)
  if (!isValid) return

  const label = settings.label as Meta['label']
  if (options.length) {
    checkOptions(options, shape, label ?? 'label', path, report)
    data = options.map(([, option]) => option)
  }
  if (!isValid) return

  const { code } = shape
  const codes = members.map(([, member]) => options.length ? (member as Fields)[code!] : member) as Scalar[]
  return copy({ data: data as Data, meta: { kind, code, label, ...resolveStorage(settings, codes) } })
}
