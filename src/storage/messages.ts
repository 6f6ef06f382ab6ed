import { listSome, listValues, quoteKey } from '../model/issue'
import type { Literal } from '../model/model'
import { printLongForm, printSettings } from '../runtime/core/check/print-settings'
import { describe } from '../runtime/core/text'
import { findBreaks, isStored, type StoredList } from './compare'
import type { Fix } from './fixes'
import { LOCK_FILE, type LockedCode, type LockedList } from './format'

/** What the edit would do to stored rows, as phrases that follow the literal's name. */
export function describeBreaks(locked: LockedList, list: StoredList): string[] {
  if (locked.type !== list.type) return [`has ${list.type}s as codes, but the stored ones are ${locked.type}s`]

  const { gone, reused, moved, reusedBits } = findBreaks(locked, list)
  const withBit = ({ code, bit }: LockedCode): string => `${describe(code)} (bit ${bit})`
  const withFate = ({ code, renamedTo }: LockedCode): string =>
    `${describe(code)} (${renamedTo === undefined ? 'removed' : `renamed to ${describe(renamedTo)}`})`
  const unplaced = Array.isArray(list.settings.flags) ? [...list.codes].filter(code => !list.bits.has(code)) : []

  const phrases = [
    !isStored(list.settings) && 'is no longer `stored`',
    gone.length && `no longer has the stored code ${listValues(gone.map(each => each.code))}`,
    reused.length && `gives a new meaning to the retired code ${listSome(reused.map(withFate))}`,
    moved.length && `moves the stored bit of ${listSome(moved.map(withBit))}`,
    reusedBits.length && `gives another code the bit of the removed ${listSome(reusedBits.map(withBit))}`,
    unplaced.length && !gone.length && `has no bit for ${listValues(unplaced)}`,
  ]
  return phrases.filter(phrase => typeof phrase === 'string')
}

function lastResort(key: string): string {
  return `As a last resort, delete ${JSON.stringify(key)} from ${LOCK_FILE}.`
}

export function printLostLiteral(key: string): string {
  return `${quoteKey(key)} is stored, but no source gives that list any more. Put it back. ${lastResort(key)}`
}

export function printBreak({ key, data, settings }: Literal, phrases: string[], fixes: Fix[]): string {
  const isLongForm = Object.keys(settings).length > 0
  const printFix = (fix: Fix): string =>
    `${fix.condition}: ${isLongForm ? printSettings({ ...fix.settings }) : printLongForm(data, { ...fix.settings })}`
  const otherWay = fixes.length ? 'or set one of these on the list' : 'and give a new member a new code'
  const summary = `${quoteKey(key)} ${phrases.join(', and ')}. Undo the edit, ${otherWay}.`
  return [summary, ...fixes.map(printFix), lastResort(key)].join('\n    ')
}
