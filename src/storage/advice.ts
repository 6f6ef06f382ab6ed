// Finds the ways out of an edit that breaks stored rows. Each way is one line, which starts with the condition under
// which it is right.
import { quoteKey } from '../model/issue'
import { isStored } from '../model/literal'
import { printLongForm, printSetting, printSettingsIn } from '../model/print-settings'
import { isSingleBit } from '../runtime/core/bits'
import { describe } from '../runtime/core/describe'
import { codesByName, type Edit, recordedNames, splitReused } from './compare'
import {
  areMeantAs, areNew, areStillHeldAs, codesOf, codesOrBits, conditionOf, listAll, listAllValues, wasReworded, when,
  withBit,
} from './conditions'
import { findFixes, findLost, type Fix, keepBits } from './fixes'
import { hasBits, LOCK_FILE, type LockedCode, type LockedList } from './format'
import { type Assignment, createFreeCodes, findAssignments, isRenumbering } from './renumbering'
import { ownersOf, type StoredList } from './stored-list'

/** Each alias gets a line of its own, up to this many. The next run names the rest. */
const MAX_ALIASES = 100

export type Lines = (string | false)[]

export function deleteEntry(key: string, locked: LockedList): string {
  const held = `a code ${hasBits(locked) ? 'or a bit ' : ''}that ${quoteKey(key)} had`
  return `If no row holds ${held}, or all such rows were migrated, delete ${JSON.stringify(key)} from ${LOCK_FILE}.`
}

/** For codes that are, or are to be, in the list again. */
function printRevived(codes: unknown[], { settings: { removed = [], renamed = [] } }: StoredList): string {
  const retired = new Set<unknown>([...removed, ...renamed.map(each => each.from)])
  const revived = codes.filter(code => retired.has(code))
  return revived.length ? `take ${listAllValues(revived)} out of \`renamed\` and \`removed\`, and ` : ''
}

/** Advises deleting a line from the lock. That is the way out where only the user can know what the rows hold. */
function printDeletion(fact: string, recorded: LockedCode[], list: StoredList): string {
  const revived = printRevived(codesOf(recorded).filter(code => list.codes.has(code)), list)
  const lines = `${recorded.length > 1 ? 'lines' : 'line'} of ${listAllValues(codesOf(recorded))}`
  return `If ${fact}, ${revived}delete the ${lines} from ${LOCK_FILE}.`
}

function printMigrated(recorded: LockedCode[], { locked, list }: Edit): string {
  // Rows may still hold an older code of the same member.
  const codes = new Set<unknown>(codesOf(recorded))
  const held = locked.codes.filter(({ code, renamedTo }) => codes.has(code) || codes.has(renamedTo))
  return printDeletion(`all rows that held ${codesOrBits(held)} were migrated`, recorded, list)
}

function printAssignment([name, code]: Assignment): string {
  return `${/^[\p{L}_$][\p{L}\d_$]*$/u.test(name) ? name : JSON.stringify(name)} = ${printSetting(code)}`
}

function adviseOnRenumbering(edit: Edit, contested: LockedCode[]): string {
  const { locked, list } = edit
  const assignments = findAssignments(edit)
  if (!assignments.length) {
    const free = createFreeCodes(edit, [...list.codes])()
    const held = listAll(contested.map(({ code, names }) => `${describe(code)} for what was ${listAllValues(names!)}`))
    const byHand = `give each member its code from ${LOCK_FILE}, and a new one a code that is not in there`
    return `If rows still hold ${held}, ${byHand}${free === undefined ? '' : `, such as ${free}`}.`
  }
  const recorded = codesByName(recordedNames(locked))
  const isDisplaced = ([name, code]: Assignment): boolean => recorded.has(name) && !list.names.get(code)?.includes(name)
  const displaced = assignments.filter(isDisplaced).map(([name]) => name)
  const condition = when(
    areStillHeldAs(displaced, displaced.map(name => describe(recorded.get(name)![0]))),
    areNew([...list.names.values()].flat().filter(name => !recorded.has(name))),
  )
  const revived = printRevived(assignments.map(([, code]) => code), list)
  return `${condition}, ${revived}write these codes out: ${listAll(assignments.map(printAssignment))}`
}

function printFix(fix: Fix, edit: Edit): string {
  const condition = conditionOf(fix, edit)
  const { literal } = edit
  const settings = { ...fix.settings }
  if (Object.keys(literal.settings).length) return `${condition}: ${printSettingsIn(literal, settings)}`
  return `${condition}: ${printLongForm(literal, settings, `${condition}, and the file is to stay as it is`)}`
}

function printAlias(recorded: LockedCode, list: StoredList): string {
  const added = ownersOf(recorded, list).filter(name => !recorded.names!.includes(name))
  const [verb, pronoun] = added.length > 1 ? ['are other names', 'them'] : ['is another name', 'it']
  const fact = `${listAllValues(added)} ${verb} for ${listAllValues(recorded.names!)}`
  return `If ${fact}, add ${pronoun} to the "names" of ${describe(recorded.code)} in ${LOCK_FILE}.`
}

function adviseOnRewording({ list, breaks: { movedNames } }: Edit, moved: LockedCode[]): string | false {
  const facts = listAll([...new Set(moved.flatMap(each => wasReworded(each, list)))])
  const names = listAllValues([...new Set(movedNames.map(move => move.name))])
  return facts !== '' && `If ${facts}, delete ${names} from the "names" in ${LOCK_FILE}.`
}

/** Returns the codes that a name has moved away from, and the codes on which one name has replaced another. */
function findMoved({ locked, list, breaks: { movedNames } }: Edit): LockedCode[] {
  const left = new Set(movedNames.map(move => move.from))
  const moving = new Set(movedNames.map(move => move.name))
  return locked.codes.filter(({ code, names = [] }) => {
    const now = list.names.get(code) ?? []
    const hasLostItsOwn = names.length > 0 && !names.some(name => now.includes(name))
    return left.has(code) || (hasLostItsOwn && now.some(name => moving.has(name)))
  })
}

function printKeptBits({ literal, locked, list }: Edit): string {
  return printSettingsIn(literal, { flags: keepBits(locked, list) })
}

function adviseOnReturn(edit: Edit): Lines {
  const { list, breaks: { gone, reused, movedNames } } = edit
  const { codes, bits, settings: { flags } } = list
  const { revived, redirected } = splitReused(edit)
  const inUse = listAllValues(codesOf(revived))
  const removed = reused.filter(each => each.removed)
  const areBack = listAll(removed.map(({ code, bit }) => {
    const asAnother = codes.has(code) ? '' : `, as ${describe(list.meaningOf(code))}`
    return `${withBit(code, bit)} is back with its old meaning${asAnother}`
  }))
  const hasLostBit = flags !== 'value' && removed.some(({ code, bit }) => bit !== undefined && bit !== bits.get(code))
  const oldBits = hasLostBit ? ` Then give it its old bit too: ${printKeptBits(edit)}` : ''
  // Rows still hold a renamed code, so its line may be deleted only if the code is back in the list for good.
  const split = revived.filter(({ renamedTo }) => codes.has(renamedTo!) && !movedNames.length)
  const joins = listAll(split.map(({ code, renamedTo }) => `${describe(code)} was joined to ${describe(renamedTo)}`))
  // A lost code gets a line of its own about this, which also asks what the rows hold.
  const changedRenames = gone.length ? [] : redirected.filter(each => !each.removed)
  const renames = listAll(changedRenames.map(each => `${describe(each.code)} to ${describe(each.renamedTo)}`))
  return [
    inUse !== '' && `If another member than before has ${inUse}, give it a code that is not in ${LOCK_FILE}.`,
    removed.length > 0 && printDeletion(areBack, removed, list) + oldBits,
    split.length > 0 && printDeletion(`${joins}, and both are now as they were`, split, list),
    renames !== '' && `If no commit has ever renamed ${renames}, restore ${LOCK_FILE} from the last commit.`,
  ]
}

/**
 * The usual fixes either rename every lost code or remove them all. This is the advice for when some were renamed and
 * others removed.
 */
function adviseOnMixedLoss(edit: Edit): string | false {
  const lost = findLost(edit)
  // A member counts once, however many older codes it has. If its name is still in the list, it is known to be renamed.
  const undecided = new Set(lost.map(({ code, renamedTo }) => renamedTo ?? code))
  for (const { from } of edit.breaks.movedNames) undecided.delete(from)
  if (undecided.size < 2) return false
  const fact = `some of ${listAllValues(codesOf(lost))} now have another code, and no row holds the others`
  return `If ${fact}, put each one that has a new code in \`renamed\`, and each of the others in \`removed\`.`
}

/** For an edit that no setting mends alone. */
function findLastResort(edit: Edit, touched: LockedCode[]): string {
  const { literal, locked, breaks: { unplaced } } = edit
  if (touched.length) return printMigrated(touched, edit)
  // No `flags` can give a bit to a code that `renamed` still leads away from.
  const revived = printRevived(unplaced, edit.list)
  if (revived) return `${when(areNew(unplaced))}, ${revived}run the command again.`
  if (unplaced.length) return `${when(areNew(unplaced))}: ${printKeptBits(edit)}`
  return deleteEntry(literal.key, locked)
}

/** Returns at least one way. When no fix applies, that is the last resort. */
export function findWays(edit: Edit): Lines {
  const { literal, locked, list, breaks: { gone, reused, movedBits, reusedBits, shared } } = edit
  const aliases = shared.slice(0, MAX_ALIASES).map(each => printAlias(each, list))
  const moved = findMoved(edit)
  const touched = [...new Set([...moved, ...gone, ...reused, ...movedBits, ...reusedBits, ...shared])]

  // A union has no bit of its own to keep, so it is settled first.
  const unions = touched.filter(({ code, bit }) => list.settings.flags === 'value' && !isSingleBit(bit ?? code))
  if (unions.length) {
    const facts = [`rows hold bits, and never ${listAllValues(codesOf(unions))} as a code`, ...areMeantAs(unions, list)]
    const newMembers = shared.length > 0 && adviseOnRenumbering(edit, shared)
    return [newMembers, printDeletion(facts.join(', and '), unions, list), ...aliases]
  }

  const isRenumbered = isRenumbering(edit)
  const fixes = isRenumbered
    ? [adviseOnRenumbering(edit, [...new Set([...moved, ...shared])])]
    : findFixes(edit).map(fix => printFix(fix, edit))
  const displaced = [...new Set([...moved, ...movedBits])]
  const uncommitted = `no commit has ever had ${listAllValues(codesOf(gone))}, and no row holds ${codesOrBits(gone)}`
  return [
    ...fixes,
    !isRenumbered && adviseOnMixedLoss(edit),
    ...aliases,
    adviseOnRewording(edit, moved),
    ...adviseOnReturn(edit),
    fixes.length ? displaced.length > 0 && printMigrated(displaced, edit) : findLastResort(edit, touched),
    gone.length > 0 && `If ${uncommitted}, restore ${LOCK_FILE} from the last commit.`,
    !isStored(list.settings) && deleteEntry(literal.key, locked),
  ]
}
