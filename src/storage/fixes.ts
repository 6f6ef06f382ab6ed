// Finds the settings that would accept an edit without changing what stored rows mean.
import type { Literal } from '../model/model'
import { checkStorage } from '../runtime/core/check/storage'
import type { Scalar } from '../runtime/core/data'
import { distance } from '../runtime/core/text'
import type { LtrlSettings } from '../runtime/core/types/input'
import { findBreaks, hasBreaks, isStored, REMOVED, type StoredList, toStoredList } from './compare'
import type { LockedCode, LockedList } from './format'

/** Past this many pairs of an old and a new code, they are matched in order instead of by spelling. */
const MAX_COMPARISONS = 10_000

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
    if (bit) order[Math.round(Math.log2(bit))] = meaning === REMOVED ? null : meaning ?? null
  }
  const placed = new Set(order)
  return [...Array.from(order, code => code ?? null), ...[...codes].filter(code => !placed.has(code))]
}

/** Pairs each lost code with the one that most likely took its place. */
function guessRenames(lost: LockedCode[], locked: LockedList, list: StoredList): { from: Scalar, to: Scalar }[] {
  const recorded = new Set(locked.codes.map(each => list.meaningOf(each.code)))
  const added = new Set([...list.codes].filter(code => !recorded.has(code)))
  const inOrder = added.values()
  const [firstCode] = list.codes

  function guess({ code, bit }: LockedCode): Scalar {
    const candidates = added.size ? added : list.codes
    if (lost.length * candidates.size > MAX_COMPARISONS) return inOrder.next().value ?? firstCode!
    const cost = (other: Scalar): number => bit && list.bits.get(other) === bit ? -1 : distance(`${code}`, `${other}`)
    const nearest = [...candidates].sort((a, b) => cost(a) - cost(b))[0]!
    added.delete(nearest)
    return nearest
  }
  return lost.map(each => ({ from: each.code, to: each.renamedTo ?? guess(each) }))
}

function proposeFixes(literal: Literal, locked: LockedList): Fix[] {
  const { renamed = [], removed = [] } = literal.settings
  const list = toStoredList(literal, literal.settings, locked)
  const { gone, reused } = findBreaks(locked, list)

  // An older name of a code that is gone follows that code, and needs no word of its own.
  const goneCodes = new Set(gone.map(each => each.code))
  const declared = new Map(renamed.map(({ from, to }) => [from, to]))
  const lost = [...gone.filter(({ code }) => !goneCodes.has(declared.get(code)!)), ...reused]
  if (!lost.length) return [{ condition: 'To keep what is stored', settings: {} }]

  const lostCodes = new Set(lost.map(each => each.code))
  const kept = renamed.filter(({ from }) => !lostCodes.has(from))
  const pronoun = lost.length === 1 ? 'it' : 'them'
  const renames = guessRenames(lost.filter(each => !each.removed), locked, list)
  const removal: LtrlSettings = {
    removed: [...new Set([...removed, ...lostCodes])],
    ...kept.length < renamed.length && { renamed: kept },
  }
  return [
    { condition: `If you renamed ${pronoun}`, settings: { renamed: [...kept, ...renames] } },
    { condition: `If no row holds ${pronoun} any more`, settings: removal },
  ]
}

/** Only fixes that are sure to pass, each with every setting that it needs. */
export function findFixes(literal: Literal, locked: LockedList): Fix[] {
  function listWith(settings: LtrlSettings): StoredList {
    return toStoredList(literal, { ...literal.settings, ...settings }, locked)
  }

  function passes(settings: LtrlSettings): boolean {
    const list = listWith(settings)
    let isValid = isStored(list.settings)
    checkStorage(literal, list.settings, '', () => isValid = false)
    return isValid && !hasBreaks(findBreaks(locked, list))
  }

  return proposeFixes(literal, locked).flatMap(({ condition, settings }) => {
    const hasBits = locked.codes.some(each => each.bit)
    const completion: LtrlSettings = hasBits ? { flags: keepBits(locked, listWith(settings)) } : { stored: true }
    const passing = [settings, { ...settings, ...completion }].find(passes)
    return passing ? [{ condition, settings: passing }] : []
  })
}
