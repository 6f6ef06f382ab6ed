import type { Issue } from '../model/issue'
import type { Literal } from '../model/model'
import { checkStorage } from '../runtime/core/check/storage'
import { pathTo } from '../runtime/core/text'
import { isStored, record, toStoredList } from './compare'
import { findFixes } from './fixes'
import { type Lock, LOCK_FILE, type LockedList, printList } from './format'
import { describeBreaks, printBreak, printLostLiteral } from './messages'

export interface LockCheck {
  /** Storage settings that don't fit their list. */
  errors: Issue[]
  /** Edits that would change what stored rows mean. */
  breaks: Issue[]
  /** The lock with every addition recorded. */
  next: Lock
  /** The literals whose entry differs in `next`. */
  changed: string[]
}

function findSettingErrors(literal: Literal): Issue[] {
  const errors: Issue[] = []
  checkStorage(literal, literal.settings, pathTo('', literal.key), (path, problem, hint) => {
    errors.push({ source: literal.source, message: `\`${path}\` ${problem}. ${hint}` })
  })
  return errors
}

function checkList(literal: Literal, locked: LockedList | undefined, result: LockCheck): void {
  const { key, source, settings } = literal
  const errors = findSettingErrors(literal)
  // What an override for another environment adds never reaches production's rows.
  if (literal.isOutsideProduction || (!locked && !isStored(settings))) return void result.errors.push(...errors)

  const list = toStoredList(literal, settings, locked)
  const phrases = locked ? describeBreaks(locked, list) : []
  if (locked && phrases.length) {
    const fixes = locked.type === list.type ? findFixes(literal, locked) : []
    result.breaks.push({ source, message: printBreak(literal, phrases, fixes) })
    // One mistake gets one message: a fix settles these too, and the break says what `flags` should be.
    const withoutFlags = { ...literal, settings: { ...settings, flags: undefined } }
    if (!fixes.length) result.errors.push(...findSettingErrors(withoutFlags))
    return
  }

  result.errors.push(...errors)
  const recorded = record(list, locked)
  result.next.set(key, recorded)
  if (!locked || printList(key, locked) !== printList(key, recorded)) result.changed.push(key)
}

/** Checks the storage settings, and holds each stored list to what the lock recorded. */
export function checkLock(literals: Literal[], lock: Lock): LockCheck {
  const result: LockCheck = { errors: [], breaks: [], next: new Map(lock), changed: [] }
  const lists = literals.filter(literal => literal.kind !== 'constant')
  for (const literal of lists) checkList(literal, lock.get(literal.key), result)

  const keys = new Set(lists.map(literal => literal.key))
  for (const key of lock.keys()) {
    if (!keys.has(key)) result.breaks.push({ source: LOCK_FILE, message: printLostLiteral(key) })
  }
  return result
}
