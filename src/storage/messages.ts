import { listSome, listValues, quoteKey } from '../model/issue'
import { type Entry, isStored, type Literal } from '../model/literal'
import { printLongForm, printSetting, printSettings } from '../model/print-settings'
import { isSingleBit } from '../runtime/core/bits'
import type { Scalar } from '../runtime/core/data'
import { describe } from '../runtime/core/text'
import type { Edit, Move } from './compare'
import { findFixes, type Fix, keepBits } from './fixes'
import { LOCK_FILE, type LockedCode, type LockedList } from './format'
import { type Assignment, createFreeCodes, findAssignments, isRenumbering } from './renumbering'
import type { StoredList } from './stored-list'

const MAX_ASSIGNMENTS = 100

type Lines = (string | false)[]

const codesOf = (recorded: LockedCode[]): Scalar[] => recorded.map(each => each.code)
const printLines = (lines: Lines): string => lines.filter(Boolean).join('\n    ')
const deleteEntry = (key: string): string =>
  `If no row holds any of its codes, delete ${JSON.stringify(key)} from ${LOCK_FILE}.`
const ownersOf = ({ code }: LockedCode, list: StoredList): string[] => list.names.get(list.meaningOf(code) as Scalar)!

/** What the edit would do to stored rows, as phrases that follow the literal's name. */
function describeBreaks({ list, breaks }: Edit): string {
  const { gone, reused, movedBits, reusedBits, movedNames, shared, unplaced } = breaks
  const withCodes = ({ name, from, to }: Move): string => `${describe(name)} from ${describe(from)} to ${describe(to)}`
  const withOwners = (each: LockedCode): string => `${describe(each.code)} (${listValues(ownersOf(each, list))})`
  const withBit = ({ code, bit }: LockedCode): string => `${describe(code)} (bit ${bit})`
  const withFate = ({ code, renamedTo }: LockedCode): string =>
    `${describe(code)} (${renamedTo === undefined ? 'removed' : `renamed to ${describe(renamedTo)}`})`
  const withMovedName = new Set(movedNames.map(move => move.from))
  const vanished = codesOf(gone).filter(code => !withMovedName.has(code))

  const phrases = [
    !isStored(list.settings) && 'is no longer `stored`',
    movedNames.length && `changes the stored code of ${listSome(movedNames.map(withCodes))}`,
    shared.length && `gives several members the stored code ${listSome(shared.map(withOwners))}`,
    vanished.length && `no longer has the stored code ${listValues(vanished)}`,
    reused.length && `uses the retired code ${listSome(reused.map(withFate))}`,
    movedBits.length && `moves the stored bit of ${listSome(movedBits.map(withBit))}`,
    reusedBits.length && `gives another code the bit of the removed ${listSome(reusedBits.map(withBit))}`,
    unplaced.length && !gone.length && `has no bit for ${listValues(unplaced)}`,
  ]
  return phrases.filter(Boolean).join(', and ')
}

function printAssignment([name, code]: Assignment): string {
  return `${/^[\p{L}_$][\p{L}\d_$]*$/u.test(name) ? name : JSON.stringify(name)} = ${printSetting(code)}`
}

/** For codes that are, or are to be, in the list again. */
function printRevived(codes: unknown[], { settings: { removed = [], renamed = [] } }: StoredList): string | false {
  const retired = new Set<unknown>([...removed, ...renamed.map(each => each.from)])
  const revived = codes.filter(code => retired.has(code))
  return revived.length > 0 && `Take ${listValues(revived)} out of \`renamed\` and \`removed\` too.`
}

function adviseOnRenumbering(edit: Edit): Lines {
  const assignments = findAssignments(edit)
  const free = createFreeCodes(edit, [...edit.list.codes])()
  const byHand = `give each member its code from ${LOCK_FILE}, and a new one a code that is not in there`
  const how = assignments.length
    ? `write these codes out: ${listSome(assignments.map(printAssignment), MAX_ASSIGNMENTS)}`
    : `${byHand}${free === undefined ? '' : `, such as ${free}`}.`
  return [`To keep what is stored, ${how}`, printRevived(assignments.map(([, code]) => code), edit.list)]
}

function printFix({ condition, settings }: Fix, literal: Literal): string {
  const isLongForm = Object.keys(literal.settings).length > 0
  return `${condition}: ${isLongForm ? printSettings({ ...settings }) : printLongForm(literal, { ...settings })}`
}

function printAlias(recorded: LockedCode, list: StoredList): string {
  const added = ownersOf(recorded, list).filter(name => !recorded.names!.includes(name))
  return `If an alias is meant, add ${listValues(added)} to the "names" of ${describe(recorded.code)} in ${LOCK_FILE}.`
}

/** The way out for what only the user can judge. Nothing where there are no such codes. */
function printDeletion(recorded: LockedCode[], list: StoredList, condition: (codes: string) => string): string | false {
  const codes = listValues(codesOf(recorded))
  const lines = recorded.length > 1 ? 'lines' : 'line'
  const deletion = `${condition(codes)}, delete the ${lines} of ${codes} from ${LOCK_FILE}.`
  const revived = printRevived(codesOf(recorded).filter(code => list.codes.has(code)), list)
  return recorded.length > 0 && (revived ? `${deletion} ${revived}` : deletion)
}

function adviseOnReturn({ locked, list, breaks: { reused, movedNames } }: Edit): Lines {
  const { codes, bits, settings: { flags } } = list
  const removed = reused.filter(each => each.removed)
  const hasLostBit = flags !== 'value' && removed.some(({ code, bit }) => bit !== undefined && bit !== bits.get(code))
  // Rows still hold a renamed code, so its line may go only if it is here to stay.
  const split = reused.filter(({ code, renamedTo }) => codes.has(code) && codes.has(renamedTo!) && !movedNames.length)
  return [
    reused.some(({ code }) => codes.has(code)) && `Give a new member a code that is not in ${LOCK_FILE}.`,
    printDeletion(removed, list, text => `If ${text} is back with its old meaning`),
    hasLostBit && `Then give it its old bit too: ${printSettings({ flags: keepBits(locked, list) })}`,
    printDeletion(split, list, text => `If ${text} was joined to another member, and both are now as they were`),
  ]
}

/** The message for an edit that breaks stored rows, with each way out. */
export function printBreak(edit: Edit): string {
  const { literal, locked, list, breaks: { gone, reused, movedBits, reusedBits, movedNames, shared } } = edit
  const problem = `${quoteKey(literal.key)} ${describeBreaks(edit)}. Undo the edit, or do one of these.`
  const aliases = shared.slice(0, MAX_ASSIGNMENTS).map(each => printAlias(each, list))
  const movedCodes = new Set(movedNames.map(move => move.from))
  const moved = locked.codes.filter(({ code }) => movedCodes.has(code))
  const touched = [...new Set([...moved, ...gone, ...reused, ...movedBits, ...reusedBits, ...shared])]

  // A union has no bit of its own to keep, so it is settled first.
  const isUnion = ({ code, bit }: LockedCode): boolean => list.settings.flags === 'value' && !isSingleBit(bit ?? code)
  const unions = printDeletion(touched.filter(isUnion), list, text => `If rows hold bits, and never ${text} as a code`)
  if (unions) return printLines([problem, unions, ...aliases])

  const ways = isRenumbering(edit) ? adviseOnRenumbering(edit) : findFixes(edit).map(fix => printFix(fix, literal))
  const names = listValues([...new Set(movedNames.map(move => move.name))])
  const becameUnion = list.settings.flags === 'value' && movedNames.some(move => !isSingleBit(move.to))
  const reworded = becameUnion ? 'another member has its old meaning' : 'only the wording moved'
  return printLines([
    problem,
    ...ways,
    ...aliases,
    names !== '' && `If ${reworded}, delete ${names} from the "names" in ${LOCK_FILE}.`,
    ...adviseOnReturn(edit),
    printDeletion(ways.length ? moved : touched, list, () => 'If the rows were migrated'),
    gone.length > 0 && `If the old code was never committed, restore ${LOCK_FILE} from version control.`,
    !isStored(list.settings) && deleteEntry(literal.key),
  ])
}

export function printRewordings(key: string, { codes }: LockedList, list: StoredList): string[] {
  return codes.flatMap(({ code, names: before = [] }) => {
    const now = list.names.get(code) ?? []
    if (!before.length || now.every(name => before.includes(name))) return []
    return [`In ${quoteKey(key)}, ${describe(code)} was ${listValues(before)} and is now ${listValues(now)}.`]
  })
}

export function printTypeChange(key: string, locked: LockedList, list: StoredList): string {
  const problem = `has ${list.type}s as codes, but the stored ones are ${locked.type}s`
  return printLines([`${quoteKey(key)} ${problem}. Undo the edit, or migrate the rows.`, deleteEntry(key)])
}

/** `newKey` is the stored list that may be this one under another key. */
export function printLostLiteral(key: string, newKey?: string): string {
  const target = newKey === undefined ? 'its new key' : JSON.stringify(newKey)
  return printLines([
    `${quoteKey(key)} is stored, but no source gives that list any more. Put it back, or do one of these.`,
    `If you renamed the list, change ${JSON.stringify(key)} to ${target} in ${LOCK_FILE}.`,
    deleteEntry(key),
  ])
}

export function printNoLongerStored(literal: Literal, storedIn: Entry): string {
  const { key, settings } = literal
  const isStorage = ([name]: [string, unknown]): boolean => ['stored', 'flags', 'renamed', 'removed'].includes(name)
  const storage = Object.fromEntries(Object.entries(storedIn.settings!).filter(isStorage))
  const problem = `${quoteKey(key)} replaces a stored list in ${storedIn.source}, but is not stored`
  return `${problem}, so nothing guards its codes. Write ${printLongForm(literal, { ...settings, ...storage })}`
}
