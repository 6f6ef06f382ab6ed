// Finds the settings that would accept an edit without changing what stored rows mean.
import { listValues } from '../model/issue'
import { isStored, type Literal } from '../model/literal'
import { isSingleBit } from '../runtime/core/bits'
import { checkStorage } from '../runtime/core/check/storage'
import type { Scalar } from '../runtime/core/data'
import type { LtrlSettings } from '../runtime/core/types/input'
import { type Breaks, findBreaks, hasBreaks } from './compare'
import { hasBitsByValue, type LockedCode, type LockedList } from './format'
import { pairLostCodes } from './pairing'
import { REMOVED, type StoredList, toStoredList } from './stored-list'

/** Stands where nothing shows the new code. It is no code, so a hint that is pasted unread doesn't build. */
const BLANK = '<new code>'

export interface Fix {
  /** When this is the right one. */
  condition: string
  settings: LtrlSettings
}

/** The `flags` array in which every recorded bit means what it did, with new codes after them. */
function keepBits(locked: LockedList, { codes, meaningOf }: StoredList): (Scalar | null)[] {
  const order: (Scalar | null)[] = []
  for (const { code, bit } of locked.codes) {
    const meaning = meaningOf(code)
    if (isSingleBit(bit)) order[Math.round(Math.log2(bit))] = meaning === REMOVED ? null : meaning ?? null
  }
  const placed = new Set(order)
  return [...Array.from(order, code => code ?? null), ...[...codes].filter(code => !placed.has(code))]
}

/** The recorded codes that need a word in `renamed` or `removed`. */
function findLost(locked: LockedList, { settings }: StoredList, { gone, reused, movedNames }: Breaks): LockedCode[] {
  const unaccounted = new Set([...gone, ...reused].map(each => each.code))
  const withMovedName = new Set(movedNames.map(move => move.from))
  // An older name of a lost code follows that code.
  const declared = new Map(settings.renamed?.map(({ from, to }) => [from, to]))
  const isLost = (code: Scalar): boolean => unaccounted.has(code) && !unaccounted.has(declared.get(code)!)
  return locked.codes.filter(({ code }) => withMovedName.has(code) || isLost(code))
}

/** `renamed` and `removed` with these in place of whatever they said of the same codes. Unchanged ones are left out. */
function declare(settings: LtrlSettings, renames: Map<Scalar, Scalar>, removals: Scalar[]): LtrlSettings {
  const { renamed = [], removed = [] } = settings
  const restated = new Set([...renames.keys(), ...removals])
  const keptRenames = renamed.filter(({ from }) => !restated.has(from))
  const keptRemovals = removed.filter(code => !restated.has(code))
  const changesRenamed = renames.size > 0 || keptRenames.length < renamed.length
  const changesRemoved = removals.length > 0 || keptRemovals.length < removed.length
  return {
    ...changesRenamed && { renamed: [...keptRenames, ...[...renames].map(([from, to]) => ({ from, to }))] },
    ...changesRemoved && { removed: [...keptRemovals, ...removals] },
  }
}

function proposeFixes(locked: LockedList, list: StoredList, breaks: Breaks): Fix[] {
  const lost = findLost(locked, list, breaks)
  if (!lost.length) return [{ condition: 'To keep what is stored', settings: {} }]

  const pairs = pairLostCodes(lost.filter(each => each.renamedTo === undefined), locked, list, breaks)
  const renames = new Map(lost.map(({ code, renamedTo }) => [code, renamedTo ?? pairs.get(code) ?? BLANK]))
  const pronoun = lost.length === 1 ? 'it' : 'them'
  const asRenamed = { condition: `If you renamed ${pronoun}`, settings: declare(list.settings, renames, []) }

  // A member whose name lives on was not removed.
  const withMovedName = new Set(breaks.movedNames.map(move => move.from))
  const removals = [...renames.keys()].filter(code => !withMovedName.has(code))
  if (!removals.length) return [asRenamed]
  const sureRenames = new Map([...renames].filter(([code]) => withMovedName.has(code)))
  const condition = `If no row holds ${sureRenames.size ? listValues(removals) : pronoun} any more`
  return [asRenamed, { condition, settings: declare(list.settings, sureRenames, removals) }]
}

/** Each fix has every setting that it needs, and is sure to pass unless it has a blank. */
export function findFixes(literal: Literal, locked: LockedList, breaks: Breaks): Fix[] {
  const listWith = (settings: LtrlSettings): StoredList =>
    toStoredList({ ...literal, settings: { ...literal.settings, ...settings } }, locked)

  function passes(settings: LtrlSettings): boolean {
    const list = listWith(settings)
    const issues = checkStorage(literal.members.map(member => member.code), list.settings)
    return isStored(list.settings) && !issues.length && !hasBreaks(findBreaks(locked, list))
  }

  /** What else the fix may need, to keep the list stored and its bits in place. */
  function completionsOf(settings: LtrlSettings): LtrlSettings[] {
    if (locked.codes.every(each => each.bit === undefined)) return [{}, { stored: true }]
    const byValue: LtrlSettings[] = hasBitsByValue(locked) ? [{ flags: 'value' }] : []
    return [{}, ...byValue, { flags: keepBits(locked, listWith(settings)) }]
  }

  const list = listWith({})
  return proposeFixes(locked, list, breaks).flatMap((fix) => {
    const blanks = fix.settings.renamed?.filter(({ to }) => to === BLANK) ?? []
    if (blanks.length) return blanks.some(({ from }) => list.codes.has(from)) ? [] : [fix]
    const settings = completionsOf(fix.settings).map(more => ({ ...fix.settings, ...more })).find(passes)
    return settings ? [{ ...fix, settings }] : []
  })
}
