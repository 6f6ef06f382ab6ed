import { listSome, listValues, quoteKey } from '../model/issue'
import { isStored, type Literal } from '../model/literal'
import { printLongForm, printSetting, printSettings } from '../model/print-settings'
import type { Scalar } from '../runtime/core/data'
import { describe } from '../runtime/core/text'
import type { Breaks, Move } from './compare'
import { findFixes, type Fix } from './fixes'
import { LOCK_FILE, type LockedCode, type LockedList } from './format'
import { type Assignment, findAssignments, isRenumbering } from './renumbering'
import type { StoredList } from './stored-list'

const MAX_ASSIGNMENTS = 100

/** One edit, with all that is known of it. */
export interface Edit {
  literal: Literal
  locked: LockedList
  list: StoredList
  breaks: Breaks
}

const printLines = (lines: (string | false)[]): string => lines.filter(Boolean).join('\n    ')
const deleteEntry = (key: string): string =>
  `If no row holds any of its codes, delete ${JSON.stringify(key)} from ${LOCK_FILE}.`

/** What the edit would do to stored rows, as phrases that follow the literal's name. */
function describeBreaks({ list, breaks: { gone, reused, movedBits, reusedBits, movedNames, unplaced } }: Edit): string {
  const withCodes = ({ name, from, to }: Move): string => `${describe(name)} from ${describe(from)} to ${describe(to)}`
  const withBit = ({ code, bit }: LockedCode): string => `${describe(code)} (bit ${bit})`
  const withFate = ({ code, renamedTo }: LockedCode): string =>
    `${describe(code)} (${renamedTo === undefined ? 'removed' : `renamed to ${describe(renamedTo)}`})`
  const withMovedName = new Set(movedNames.map(move => move.from))
  const vanished = gone.map(each => each.code).filter(code => !withMovedName.has(code))

  const phrases = [
    !isStored(list.settings) && 'is no longer `stored`',
    movedNames.length && `changes the stored code of ${listSome(movedNames.map(withCodes))}`,
    vanished.length && `no longer has the stored code ${listValues(vanished)}`,
    reused.length && `gives a new meaning to the retired code ${listSome(reused.map(withFate))}`,
    movedBits.length && `moves the stored bit of ${listSome(movedBits.map(withBit))}`,
    reusedBits.length && `gives another code the bit of the removed ${listSome(reusedBits.map(withBit))}`,
    unplaced.length && !gone.length && `has no bit for ${listValues(unplaced)}`,
  ]
  return phrases.filter(Boolean).join(', and ')
}

function printAssignment({ member: { writtenName, code: present }, code }: Assignment): string {
  const isPlainName = writtenName && /^[\p{L}_$][\p{L}\d_$]*$/u.test(writtenName)
  const name = writtenName ? JSON.stringify(writtenName) : `the option that now has ${describe(present)}`
  return `${isPlainName ? writtenName : name} = ${code === undefined ? '?' : printSetting(code)}`
}

function adviseOnRenumbering({ literal, locked, list }: Edit): string[] {
  const assignments = findAssignments(literal, locked, list)
  const hidden = assignments.length - MAX_ASSIGNMENTS
  const shown = assignments.slice(0, MAX_ASSIGNMENTS).map(printAssignment).join(', ')
  const retired = new Set([...list.settings.removed ?? [], ...list.settings.renamed?.map(each => each.from) ?? []])
  const revived = assignments.map(each => each.code!).filter(code => retired.has(code))
  return [
    `To keep what is stored, write these codes out: ${shown}${hidden > 0 ? `, and ${hidden} more` : ''}`,
    assignments.some(each => each.code === undefined)
    && `For each ?, write the member's code from ${LOCK_FILE}, or for a new member a code that is not in there.`,
    revived.length > 0 && `Take ${listValues(revived)} out of \`renamed\` and \`removed\` too.`,
  ].filter(line => line !== false)
}

function printFix({ condition, settings }: Fix, literal: Literal): string {
  const isLongForm = Object.keys(literal.settings).length > 0
  return `${condition}: ${isLongForm ? printSettings({ ...settings }) : printLongForm(literal, { ...settings })}`
}

/** The message for an edit that breaks stored rows, with each way out. */
export function printBreak(edit: Edit): string {
  const { literal, locked, list, breaks } = edit
  const names = [...new Set(breaks.movedNames.map(move => move.name))]
  const isRenumbered = isRenumbering(breaks.movedNames, locked, list)
  const ways = isRenumbered
    ? adviseOnRenumbering(edit)
    : findFixes(literal, locked, breaks).map(fix => printFix(fix, literal))
  const isRenamed = (code: Scalar): boolean => list.settings.renamed?.some(({ from }) => from === code) ?? false
  const renamedBits = locked.codes.filter(({ bit }) => bit !== undefined).map(each => each.code).filter(isRenamed)
  if (!ways.length && breaks.movedBits.length && renamedBits.length) {
    const hint = `Migrate the rows, and list ${listValues(renamedBits)} under \`removed\` instead.`
    ways.push(`A rename can't change a bit. ${hint}`)
  }
  const otherWay = breaks.reused.length && !ways.length ? 'and give a new member a new code' : 'or do one of these'

  return printLines([
    `${quoteKey(literal.key)} ${describeBreaks(edit)}. Undo the edit, ${otherWay}.`,
    ...ways,
    names.length > 0 && `If the rows were migrated, or only the wording moved, delete ${listValues(names)} `
    + `from the "names" in ${LOCK_FILE}.`,
    breaks.gone.length > 0 && `If the old code was never committed, restore ${LOCK_FILE} from version control.`,
    ((!ways.length && !names.length) || !isStored(list.settings)) && deleteEntry(literal.key),
  ])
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

export function printNoLongerStored(literal: Literal): string {
  const { key, settings, storedIn } = literal
  const isStorage = ([name]: [string, unknown]): boolean => ['stored', 'flags', 'renamed', 'removed'].includes(name)
  const storage = Object.fromEntries(Object.entries(storedIn!.settings).filter(isStorage))
  const problem = `${quoteKey(key)} replaces a stored list in ${storedIn!.source}, but is not stored`
  return `${problem}, so nothing guards its codes. Write ${printLongForm(literal, { ...settings, ...storage })}`
}
