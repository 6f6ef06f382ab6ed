// Holds each stored list to the lock file. The words that this folder uses:
// - A *recorded* code is one that the lock has a line for.
// - A code's *owners*, or *names*, are the members that have it, as the lock names them.
// - A *retired* code is recorded as renamed or removed, and any other is *live*. A deprecated option's code is live.
// - A code's *meaning* is the present code that a stored one is read as.
// - A *union* is a member that stands for several bits, or for none.
import { type Issue, issueAt, listValues, quoteKey } from '../model/issue'
import { isStored, type Literal } from '../model/literal'
import { printSettingsIn } from '../model/print-settings'
import { checkStorage, describeStorageIssue } from '../runtime/core/check/storage'
import type { Scalar } from '../runtime/core/data'
import { quotePath } from '../runtime/core/path'
import { findBreaks, hasBreaks } from './compare'
import { type Lock, LOCK_FILE, type LockedList, printList } from './format'
import { printBreak, printLostLiteral, printNoLongerStored, printRewordings, printTypeChange } from './messages'
import { record, toStoredList } from './stored-list'

export interface LockCheck {
  /** Storage settings that don't fit their list. */
  errors: Issue[]
  /** Edits that would change what stored rows mean. */
  breaks: Issue[]
  warnings: Issue[]
  /** The lock with every addition recorded. */
  next: Lock
  /** The literals whose codes or bits differ in `next`. */
  changed: string[]
  /**
   * A message for each code that has a new name in `next`. The code may have passed to another member, so the user is
   * told.
   */
  rewordings: string[]
}

/** `otherCodes` may be named in the settings, though the list doesn't have them here. */
export function findSettingErrors(literal: Literal, otherCodes: Scalar[] = []): Issue[] {
  const { key, members, settings } = literal
  const codes = [...members.map(member => member.code), ...otherCodes]
  return checkStorage(codes, settings).map((issue) => {
    const message = `${quotePath('', [key, ...issue.path])} ${describeStorageIssue(issue, codes)}`
    return issueAt(literal, message, { path: issue.path, isInSettings: true })
  })
}

/**
 * Finds a `removed` code that was deleted too early. The setting may go once the lock has recorded it. But the types
 * and `ltrl()` can't see the lock, so they need it as long as another setting names the code.
 */
function findEarlyCleanUp(literal: Literal, locked: LockedList): string | undefined {
  const { key, settings, members } = literal
  const { flags, renamed = [], removed = [] } = settings
  const recorded = new Set<unknown>(locked.codes.filter(each => each.removed).map(each => each.code))
  const ends = renamed.filter(({ from }) => recorded.has(from)).map(each => each.to)
  const named = [...typeof flags === 'object' ? flags : [], ...ends]
  const known = new Set<unknown>([...members.map(each => each.code), ...removed, ...renamed.map(each => each.from)])
  const needed = [...new Set(named)].filter(code => recorded.has(code) && !known.has(code))
  if (!needed.length) return
  const problem = `${quoteKey(key)} still names the removed ${listValues(needed)} in \`renamed\` or \`flags\``
  return `${problem}. Keep this beside it: ${printSettingsIn(literal, { removed: [...removed, ...needed] })}`
}

function describeBreak(literal: Literal, locked: LockedList): string | undefined {
  const list = toStoredList(literal, locked)
  if (locked.type !== list.type) return printTypeChange(literal.key, locked, list)
  const breaks = findBreaks(locked, list)
  if (hasBreaks(breaks) || !isStored(literal.settings)) return printBreak({ literal, locked, list, breaks })
}

function withoutNames(list: LockedList): LockedList {
  return { ...list, codes: list.codes.map(each => ({ ...each, names: undefined })) }
}

function checkList(literal: Literal, locked: LockedList | undefined, result: LockCheck): void {
  const { key, settings } = literal
  const tooEarly = locked && findEarlyCleanUp(literal, locked)
  if (tooEarly) return void result.errors.push(issueAt(literal, tooEarly))
  const message = locked && describeBreak(literal, locked)
  // One mistake gets one message. The advice for the break also corrects the settings.
  if (message) return void result.breaks.push(issueAt(literal, message))

  result.errors.push(...findSettingErrors(literal))
  const storedIn = literal.replaced.findLast(lower => isStored(lower.settings))
  if (isStored(settings)) {
    const list = toStoredList(literal, locked)
    const recorded = record(list, locked)
    result.next.set(key, recorded)
    const isSameCodes = locked && printList(key, withoutNames(locked)) === printList(key, withoutNames(recorded))
    if (!isSameCodes) result.changed.push(key)
    if (locked) result.rewordings = result.rewordings.concat(printRewordings(key, locked, list))
  }
  else if (storedIn) result.warnings.push(issueAt(literal, printNoLongerStored(literal, storedIn)))
}

/** Checks the storage settings, and compares each stored list with what the lock recorded. */
export function checkLock(literals: Literal[], lock: Lock): LockCheck {
  const next = new Map(lock)
  const result: LockCheck = { errors: [], breaks: [], warnings: [], next, changed: [], rewordings: [] }
  const lists = literals.filter(literal => literal.kind !== 'constant')
  for (const literal of lists) checkList(literal, lock.get(literal.key), result)

  const keys = new Set(lists.map(literal => literal.key))
  const unrecorded = lists.filter(({ key, settings }) => isStored(settings) && !lock.has(key))
  for (const [key, locked] of lock) {
    if (keys.has(key)) continue
    const candidates = unrecorded.filter(literal => !describeBreak(literal, locked))
    const message = printLostLiteral(key, locked, candidates.length === 1 ? candidates[0]!.key : undefined)
    result.breaks.push({ source: LOCK_FILE, message })
  }
  return result
}
