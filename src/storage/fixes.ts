// Finds the settings that would accept an edit without changing what stored rows mean.
import { isStored } from '../model/literal'
import { isSingleBit } from '../runtime/core/bits'
import { checkStorage } from '../runtime/core/check/storage'
import type { Scalar } from '../runtime/core/data'
import type { LtrlSettings } from '../runtime/core/types/input'
import { type Edit, findBreaks, hasBreaks, splitReused } from './compare'
import { hasBitsByValue, isLive, type LockedCode, type LockedList } from './format'
import { REMOVED, type StoredList, toStoredList } from './stored-list'

/**
 * Printed where the new code can't be worked out. It is not a valid code, so a hint that is pasted unread doesn't
 * build.
 */
export const BLANK = '<new code>'

export interface Fix {
  settings: LtrlSettings
  /** The fix is right only if the codes were renamed in this way, and no row holds the retired ones. */
  renames: [from: Scalar, to: Scalar][]
  retired: LockedCode[]
}

/** The `flags` array in which every recorded bit means what it did, with new codes after them. */
export function keepBits(locked: LockedList, { codes, meaningOf }: StoredList): (Scalar | null)[] {
  const order: (Scalar | null)[] = []
  for (const { code, bit } of locked.codes) {
    const meaning = meaningOf(code)
    if (isSingleBit(bit)) order[Math.round(Math.log2(bit))] = meaning === REMOVED ? null : meaning ?? null
  }
  const placed = new Set(order)
  return [...Array.from(order, code => code ?? null), ...[...codes].filter(code => !placed.has(code))]
}

/** Where a rename that the lock recorded leads now, if that is a code of the list. */
function followRecord({ renamedTo }: LockedCode, list: StoredList): Scalar | undefined {
  const meaning = renamedTo === undefined ? undefined : list.meaningOf(renamedTo)
  return meaning === REMOVED ? undefined : meaning
}

/** Returns the recorded codes that must be added to `renamed` or `removed`. Their older codes then follow them. */
export function findLost(edit: Edit): LockedCode[] {
  const { locked, list, breaks: { gone, movedNames } } = edit
  const declared = new Set(list.settings.renamed?.map(rename => rename.from))
  const unaccounted = gone.filter(each => isLive(each) || !declared.has(each.code)).map(each => each.code)
  const redirected = splitReused(edit).redirected.filter(each => followRecord(each, list) !== undefined)
  const lost = new Set([...unaccounted, ...redirected.map(each => each.code), ...movedNames.map(move => move.from)])
  return locked.codes.filter(({ code }) => lost.has(code))
}

/**
 * Returns the only code that is new, or that is back after it was renamed to `lost`. Returns nothing if any other code
 * has a new name, as it does after a swap.
 */
function findOnlyNewCode({ locked, list }: Edit, lost: Scalar): Scalar | undefined {
  const others = locked.codes.filter(({ code, renamedTo }) => code !== lost && renamedTo !== lost)
  const taken = new Set(others.map(({ code }) => list.meaningOf(code)))
  const added = [...list.codes].filter(code => !taken.has(code))
  const stayed = others.filter(({ code }) => list.codes.has(code))
  const keptNames = stayed.every(({ code, names }) => names?.some(name => list.names.get(code)?.includes(name)))
  return added.length === 1 && keptNames ? added[0] : undefined
}

/**
 * Returns new `renamed` and `removed` settings that include these codes. It drops what the old settings said about the
 * same codes, and about codes that are back in the list.
 */
function declare({ settings, codes }: StoredList, renames: Fix['renames'], removals: Scalar[]): LtrlSettings {
  const restated = new Set([...codes, ...renames.map(([from]) => from), ...removals])
  const renamed = settings.renamed?.filter(({ from }) => !restated.has(from)) ?? []
  const removed = settings.removed?.filter(code => !restated.has(code)) ?? []
  const added = renames.map(([from, to]) => ({ from, to }))
  const next = { renamed: [...renamed, ...added], removed: [...removed, ...removals] }
  const isChanged = ([name, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify(settings[name as keyof typeof next] ?? [])
  return Object.fromEntries(Object.entries(next).filter(isChanged))
}

function proposeFixes(edit: Edit): Fix[] {
  const { locked, list, breaks: { movedNames } } = edit
  const lost = findLost(edit)
  if (!lost.length) return [{ settings: declare(list, [], []), renames: [], retired: [] }]

  // Two codes are paired only if they have the same name, or are the only candidates. A similar spelling or the same
  // position may be chance.
  const byName = new Map(movedNames.map(({ from, to, isCertain }) => [from, isCertain ? to : BLANK]))
  const onlyNewCode = (lost.length === 1 ? findOnlyNewCode(edit, lost[0]!.code) : undefined) ?? BLANK
  const newCodeOf = (code: Scalar): Scalar => byName.get(code) ?? onlyNewCode
  const presentCodeOf = (each: LockedCode): Scalar =>
    followRecord(each, list) ?? newCodeOf(each.renamedTo ?? each.code)

  /** Renames these, and removes the other lost codes along with their older names. */
  function keep(kept: LockedCode[]): Fix {
    const removals = new Set(lost.map(each => each.code))
    for (const { code } of kept) removals.delete(code)
    const steps: Fix['renames'] = kept.map(({ code, renamedTo }) => [code, renamedTo ?? newCodeOf(code)])
    return {
      settings: declare(list, steps, [...removals]),
      renames: kept.map(each => [each.code, presentCodeOf(each)]),
      retired: locked.codes.filter(({ code, renamedTo }) => removals.has(code) || removals.has(renamedTo!)),
    }
  }

  // A member whose name is still in the list was not removed. A member that is declared removed has no new code.
  const isNamed = ({ code, renamedTo }: LockedCode): boolean => byName.has(renamedTo ?? code)
  const named = lost.filter(isNamed)
  const unremoved = lost.filter(each => isNamed(each) || list.meaningOf(each.renamedTo ?? each.code) !== REMOVED)
  return unremoved.length > named.length ? [keep(unremoved), keep(named)] : [keep(named)]
}

/**
 * Each fix has every setting that it needs. It keeps the meaning of every stored code and bit, unless it has a blank
 * for the user to fill in.
 */
export function findFixes(edit: Edit): Fix[] {
  const { literal, locked, list } = edit
  const { flags } = list.settings
  const listWith = (settings: LtrlSettings): StoredList =>
    toStoredList({ ...literal, settings: { ...literal.settings, ...settings } }, locked)

  function passes(settings: LtrlSettings): boolean {
    const fixed = listWith(settings)
    const issues = checkStorage(literal.members.map(member => member.code), fixed.settings)
    // A second member on the new code is a mistake of its own, which the next run names.
    return isStored(fixed.settings) && !issues.length && !hasBreaks({ ...findBreaks(locked, fixed), shared: [] })
  }

  /** Returns the other settings that the fix may need, so that the list stays stored and its bits stay in place. */
  function completionsOf(settings: LtrlSettings): LtrlSettings[] {
    // An array would give each union a bit of its own.
    const isByValue = flags ? flags === 'value' : hasBitsByValue(locked)
    return [{}, { stored: true }, ...isByValue ? [] : [{ flags: keepBits(locked, listWith(settings)) }]]
  }

  return proposeFixes(edit).flatMap((fix) => {
    if (fix.settings.renamed?.some(({ to }) => to === BLANK)) return [fix]
    const settings = completionsOf(fix.settings).map(more => ({ ...fix.settings, ...more })).find(passes)
    return settings ? [{ ...fix, settings }] : []
  })
}
