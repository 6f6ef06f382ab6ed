// What the lock says of an edit: the problem, and then each way out.
import { listValues, quoteKey } from '../model/issue'
import { type Entry, isStored, type Literal } from '../model/literal'
import { printLongForm } from '../model/print-settings'
import { isSingleBit } from '../runtime/core/bits'
import { describe, listSome } from '../runtime/core/describe'
import { deleteEntry, findWays, type Lines } from './advice'
import { type Edit, type Move, splitReused } from './compare'
import { codesOf, listAll, listAllValues, withBit } from './conditions'
import { LOCK_FILE, type LockedCode, type LockedList } from './format'
import { ownersOf, type StoredList } from './stored-list'

const printLines = (lines: Lines): string => [...new Set(lines)].filter(Boolean).join('\n    ')

/** What the edit would do to stored rows, as phrases that follow the literal's name. */
function describeBreaks(edit: Edit): string {
  const { list, breaks: { gone, movedBits, reusedBits, movedNames, shared, unplaced } } = edit
  const { revived, redirected } = splitReused(edit)
  const withCodes = ({ name, from, to }: Move): string => `${describe(name)} from ${describe(from)} to ${describe(to)}`
  const withOwners = (each: LockedCode): string => `${describe(each.code)} (${listValues(ownersOf(each, list))})`
  const withOwnBit = ({ code, bit }: LockedCode): string => withBit(code, bit)
  const withFate = ({ code, renamedTo }: LockedCode): string =>
    `${describe(code)} (${renamedTo === undefined ? 'removed' : `renamed to ${describe(renamedTo)}`})`
  const withMeaning = (each: LockedCode): string => `${withFate(each)} as ${describe(list.meaningOf(each.code))}`
  const withMovedName = new Set(movedNames.map(move => move.from))
  const vanished = codesOf(gone).filter(code => !withMovedName.has(code))

  const phrases = [
    !isStored(list.settings) && 'is no longer `stored`',
    movedNames.length && `changes the stored code of ${listSome(movedNames.map(withCodes))}`,
    shared.length && `gives several members the stored code ${listSome(shared.map(withOwners))}`,
    vanished.length && `no longer has the stored code ${listValues(vanished)}`,
    revived.length && `uses the retired code ${listSome(revived.map(withFate))}`,
    redirected.length && `reads the retired code ${listSome(redirected.map(withMeaning))}`,
    movedBits.length && `moves the stored bit of ${listSome(movedBits.map(withOwnBit))}`,
    reusedBits.length && `gives another code the bit of the removed ${listSome(reusedBits.map(withOwnBit))}`,
    unplaced.length && !gone.length && `has no bit for ${listValues(unplaced)}`,
  ]
  return phrases.filter(Boolean).join(', and ')
}

export function printBreak(edit: Edit): string {
  const problem = `${quoteKey(edit.literal.key)} ${describeBreaks(edit)}`
  return printLines([`${problem}. Undo the edit, or do one of these.`, ...findWays(edit)])
}

/**
 * Prints a message for each code that has a new name. A code gets none if the lock knows all of its names, or if the
 * lock or the list has no name for it.
 */
export function printRewordings(key: string, { codes }: LockedList, list: StoredList): string[] {
  return codes.flatMap(({ code, names: before = [] }) => {
    const now = list.names.get(code) ?? []
    if (!before.length || now.every(name => before.includes(name))) return []
    const [was, is] = [listValues(before), listValues(now)]
    return printLines([
      `In ${quoteKey(key)}, ${describe(code)} was ${was} and is now ${is}, in stored rows too.`,
      `If ${is} is another member than ${was}, restore ${LOCK_FILE} from version control, and give it a new code.`,
    ])
  })
}

export function printTypeChange(key: string, locked: LockedList, list: StoredList): string {
  const problem = `${quoteKey(key)} has ${list.type}s as codes, but the stored ones are ${locked.type}s`
  const flags = locked.codes.filter(each => isSingleBit(each.bit))
  const bits = listAll(flags.map(({ code, names, bit }) => `${bit} for ${listAllValues(names ?? [code])}`))
  const keepsBits = `rows hold only bits, and \`flags\` now gives each member its old one (${bits})`
  return printLines([
    `${problem}. Undo the edit, or do one of these.`,
    flags.length > 0 && `If ${keepsBits}, delete ${JSON.stringify(key)} from ${LOCK_FILE}.`,
    deleteEntry(key, locked),
  ])
}

/** `newKey` is the stored list that may be this one under another key. */
export function printLostLiteral(key: string, locked: LockedList, newKey?: string): string {
  const [name, target] = newKey === undefined ? ['something else', 'that'] : [quoteKey(newKey), JSON.stringify(newKey)]
  return printLines([
    `${quoteKey(key)} is stored, but no source gives that list any more. Put it back, or do one of these.`,
    `If ${quoteKey(key)} is now called ${name}, change ${JSON.stringify(key)} to ${target} in ${LOCK_FILE}.`,
    deleteEntry(key, locked),
  ])
}

export function printNoLongerStored(literal: Literal, storedIn: Entry): string {
  const { key, settings } = literal
  const isStorage = ([name]: [string, unknown]): boolean => ['stored', 'flags', 'renamed', 'removed'].includes(name)
  const storage = Object.fromEntries(Object.entries(storedIn.settings!).filter(isStorage))
  const problem = `${quoteKey(key)} replaces a stored list in ${storedIn.source}, but is not stored`
  const longForm = printLongForm(literal, { ...settings, ...storage })
  return `${problem}, so nothing guards its codes. If rows hold its codes or bits, write ${longForm}`
}
