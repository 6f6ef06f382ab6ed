// Many files are published with their list in a wrapper: `{ "$schema": "…", "items": [...] }`.
import type { Located, Settings } from '../runtime/core/check/issue'
import { checkMembers } from '../runtime/core/check/members'
import { type Fields, isObject, isPlain } from '../runtime/core/data'
import { quotePath } from '../runtime/core/path'
import { showChosenFields, showUnwrapped } from './choices'
import { quoteKey } from './issue'
import { type Entry, isStored, type Literal } from './literal'
import { printBase, printFunction, printLongForm, printSetting } from './print-settings'
import { suggestSettings } from './suggest'

interface Wrapped {
  /** The fields that lead to the list. */
  path: string[]
  list: object
  members: Located[]
}

const isObjectOfScalars = ({ list, members }: Wrapped): boolean => !Array.isArray(list) && !isPlain(members[0]![1])

function listsIn(wrapper: Fields): Wrapped[] {
  return Object.entries(wrapper).flatMap(([field, list]) => {
    let isValid = true
    const members = isObject(list) ? checkMembers(list, () => isValid = false) : []
    return isValid && members.length ? [{ path: [field], list: list as object, members }] : []
  })
}

/** The one list in a wrapper, or in the one wrapper inside it, as in `{ data: { items: [...] } }`. */
function findWrapped(wrapper: Fields): Wrapped | undefined {
  const [field, ...others] = Object.keys(wrapper).filter(each => isObject(wrapper[each]))
  // An object of texts that stands beside another array or object is more likely a note or an option than the list.
  const lists = listsIn(wrapper).filter(each => !others.length || !isObjectOfScalars(each))
  if (lists.length) return lists.length === 1 ? lists[0] : undefined

  if (field === undefined || others.length || !isPlain(wrapper[field])) return
  const inner = findWrapped(wrapper[field] as Fields)
  return inner && { ...inner, path: [field, ...inner.path] }
}

/** What the list needs once it is unwrapped, so that one paste is enough. */
function settingsFor(members: Located[], given: Settings): Settings {
  const suggestion = isPlain(members[0]![1]) ? suggestSettings(members as Located<Fields>[], given) : undefined
  return suggestion?.isLikely ? suggestion.settings : given
}

/** The way to unwrap the data, if exactly one of its fields holds a list. */
export function offerToUnwrap(entry: Entry): string | undefined {
  const { data, extendIn, settings: given = {} } = entry
  const wrapped = isPlain(data) && !('kind' in given) && findWrapped(data as Fields)
  if (!wrapped) return

  const { path, list, members } = wrapped
  const settings = settingsFor(members, given)
  const options = members.map(([, member]) => member).filter(isPlain) as Fields[]
  const shown = showUnwrapped(data as Fields, path) + showChosenFields(options, settings, given)
  const offer = `If the list is what ${quotePath('', path)} holds, unwrap it`

  const inBase = printBase(entry, path)
  const how = extendIn ? `by adding this to ${extendIn}` : 'by writing'
  if (inBase) return `${offer} ${how}: ${printFunction(entry, inBase, settings)}${shown}`
  const longForm = Object.keys(settings).length ? `, as in ${printLongForm({ ...entry, data: list }, settings)}` : '.'
  return `${offer}: give just that${longForm}${shown}`
}

/** Warns of a wrapper that has only one field. That is valid data, since it reads as a list of one option. */
export function describeWrapper({ members, settings }: Literal, entry: Entry): string | undefined {
  if (members.length > 1 || 'code' in settings) return
  const fields = Object.values(entry.data as Fields).flatMap(option => Object.values(option as Fields))
  if (!fields.length || !fields.every(isObject)) return
  const offer = offerToUnwrap(entry)
  // Only a list is stored, so its author meant one.
  if (!offer && isStored(settings)) return
  const asConstant = printLongForm(entry, { kind: 'constant' })
  const generalAdvice = `If it holds lists, give each its own key, or keep the data as one constant: ${asConstant}`
  return `${quoteKey(entry.key)} is read as a list of one option, ${printSetting(members[0]!.code)}.`
    + `\n    ${offer ?? generalAdvice}`
    + `\n    If it is one option, confirm it with ${printLongForm(entry, { ...settings, code: 'key' })}`
}
