import { isObject, isPlain } from '../data'
import type { LtrlKind } from '../meta'
import type { Report, Settings } from './issue'

/** Data, and the settings beside it when it was written in the long form. */
export interface Written {
  data: unknown
  settings?: Settings
}

export function splitLongForm(value: unknown): Written {
  if (!isPlain(value) || !Object.hasOwn(value, '$data')) return { data: value }
  const { $data: data, ...settings } = value
  return { data, settings }
}

/** Checks that each setting is known, and fits the data. `fields` are those of its options, if it has any. */
export function checkSettings(settings: Settings, kind: LtrlKind, fields: string[], report: Report): void {
  const isField = (value: unknown): boolean => fields.includes(value as string)
  const isList = kind !== 'constant'
  const { code, label, optional, flags, renamed, messages } = settings
  const fits: Record<string, boolean> = {
    kind: settings.kind === 'constant',
    code: isField(code),
    label: isField(label) || (label === false && isList),
    optional: kind === 'congruent' && (optional === true || (Array.isArray(optional) && optional.every(isField))),
    flags: isList && (flags === 'position' || flags === 'value' || Array.isArray(flags)),
    stored: isList && settings.stored === true,
    renamed: isList && Array.isArray(renamed) && renamed.every(isPlain),
    removed: isList && Array.isArray(settings.removed),
    of: isList && isObject(settings.of),
    messages: isList && typeof messages === 'string' && messages.includes('{code}'),
  }

  for (const name of Object.keys(settings).filter(each => fits[each] !== true)) {
    report({ kind: Object.hasOwn(fits, name) ? 'unfit-setting' : 'unknown-setting', path: [name] })
  }
}
