import { isObject, isPlain } from '../data'
import type { LtrlKind } from '../meta'
import { pathTo } from '../text'
import type { Report, Settings } from './issue'

export const NO_SETTING = 'has `$data` but no setting'
export const UNFIT_SETTING = 'is not a setting that fits the data'

/** Data, and the settings beside it when it was written in the long form. */
export interface Written {
  data: unknown
  settings?: Settings
}

export function splitLongForm(value: unknown): Written {
  // `{ $data: 'a' }` is an enum, and `{ $data: {}, b: {} }` is keyed options.
  if (!isPlain(value) || !isObject(value.$data) || Object.values(value).every(isPlain)) return { data: value }
  const { $data: data, ...settings } = value
  return { data, settings }
}

/** Checks that each setting is known, and fits the data. `fields` are those of its options, if it has any. */
export function checkSettings(
  settings: Settings,
  kind: LtrlKind,
  fields: unknown[],
  path: string,
  report: Report,
): void {
  const isField = (value: unknown): boolean => fields.includes(value)
  const isList = kind !== 'constant'
  const { code, label, optional, flags, renamed } = settings
  const fits: Record<string, boolean> = {
    kind: settings.kind === 'constant',
    code: isField(code),
    label: isField(label) || (label === false && isList),
    optional: kind === 'congruent' && (optional === true || (Array.isArray(optional) && optional.every(isField))),
    flags: isList && (flags === 'position' || flags === 'value' || Array.isArray(flags)),
    stored: isList && settings.stored === true,
    renamed: isList && Array.isArray(renamed) && renamed.every(isPlain),
    removed: isList && Array.isArray(settings.removed),
  }

  const names = Object.keys(settings)
  if (!names.length) report(path, NO_SETTING)
  for (const name of names) {
    if (fits[name] !== true) report(pathTo(path, name), UNFIT_SETTING)
  }
}
