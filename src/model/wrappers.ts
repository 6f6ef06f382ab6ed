// Many files are published with their list in a wrapper: `{ "$schema": "…", "items": [...] }`.
import type { Located, Settings } from '../runtime/core/check/issue'
import { checkMembers } from '../runtime/core/check/members'
import { type Fields, isPlain } from '../runtime/core/data'
import { quoteKey } from './issue'
import type { Entry, Literal } from './literal'
import { printKey, printLongForm, printSetting, printSettings } from './print-settings'
import { suggestSettings } from './suggest'

/** The members of an array, or of an object of objects. An object of anything else is too often something else. */
function membersOf(value: unknown): Located[] | undefined {
  const mayBeList = Array.isArray(value) || (isPlain(value) && Object.values(value).every(isPlain))
  let isValid = mayBeList
  const members = mayBeList ? checkMembers(value as object, () => isValid = false) : []
  return isValid ? members : undefined
}

/** What the list needs once it is unwrapped, so that one paste is enough. */
function settingsFor(members: Located[], given: Settings): Settings {
  const suggestion = isPlain(members[0]![1]) ? suggestSettings(members as Located<Fields>[], given) : undefined
  return suggestion?.isLikely ? suggestion.settings : given
}

/** The way to unwrap the data, if exactly one of its fields holds a list. */
export function offerToUnwrap(entry: Entry): string | undefined {
  const { key, data, extendIn, settings: given = {} } = entry
  if (!isPlain(data) || 'kind' in given) return
  const lists = Object.entries(data).flatMap(([field, value]) => {
    const members = membersOf(value)
    return members ? [{ field, value, members }] : []
  })
  if (lists.length !== 1) return

  const { field, value, members } = lists[0]!
  const settings = settingsFor(members, given)
  const hasSettings = Object.keys(settings).length > 0
  const condition = `If the list is what ${quoteKey(field)} holds`
  if (!extendIn) {
    const longForm = hasSettings ? `, as in ${printLongForm({ ...entry, data: value }, settings)}` : '.'
    return `${condition}, unwrap it: give just that${longForm}`
  }
  const inner = printKey(field) === field ? `base.${field}` : `base[${printSetting(field)}]`
  const result = hasSettings ? `({ $data: ${inner}, ${printSettings(settings)} })` : inner
  return `${condition}, unwrap it by adding this to ${extendIn}: ${printKey(key)}: base => ${result}`
}

/** A wrapper with one field is valid as it is: it is a list of one option. */
export function describeWrapper({ kind, members, settings }: Literal, entry: Entry): string | undefined {
  if (kind !== 'congruent' || members.length > 1 || 'code' in settings) return
  const offer = offerToUnwrap(entry)
  if (!offer) return
  return `${quoteKey(entry.key)} is read as a list of one option, ${printSetting(members[0]!.code)}.`
    + `\n    ${offer}`
    + `\n    If it is one option, confirm it with ${printLongForm(entry, { ...settings, code: 'key' })}`
}
