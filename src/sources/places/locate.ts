// Where an entry and its parts are written, whichever source won.
import { attempt } from '../../host/attempt'
import type { Entry } from '../../model/literal'
import type { Locate, Place } from '../../model/place'
import { lazy } from '../../runtime/lazy'
import type { Key } from '../../runtime/core/check/issue'
import { splitLongForm } from '../../runtime/core/check/settings'
import { isObject, ownField } from '../../runtime/core/data'
import { type Outline, partAt } from './outline'
import { partsAlong } from './shown'

const withoutComment = (place?: Place): Place | undefined => place && { ...place, comment: undefined }
/** The data is not checked yet, so it may have no JSON. */
const textOf = (value: unknown): string | undefined => attempt(() => JSON.stringify(value))

/** Returns a function that finds where the lower entry has a member, if it has the very same one. */
function createLowerLookup({ data: lower }: Entry): (key: Key, member: unknown) => Key | undefined {
  const getPositions = lazy(() =>
    new Map((lower as unknown[]).map((item, at) => [textOf(item), at] as const).reverse()))
  return (key, member) => {
    const text = textOf(member)
    if (text === undefined || !isObject(lower)) return
    if (textOf(ownField(lower, key)) === text) return key
    return Array.isArray(lower) && typeof key === 'number' ? getPositions().get(text) : undefined
  }
}

/**
 * `value` is the value that the outlined code gave, or that it returned if it is a function. `lower` is the entry that
 * a function or a hook built on. A member that is handed on unchanged is written there.
 */
export function createLocate(getOutline: () => Outline | undefined, value: unknown, lower?: Entry): Locate {
  const { data, settings } = splitLongForm(value)
  const findInLower = lower && createLowerLookup(lower)

  return (path, where = {}) => {
    const { isInSettings, codeField } = where
    const outline = getOutline()
    const ofData = settings ? partAt(outline, ['$data']) : outline
    const [key, ...rest] = path
    if (key === undefined) {
      const [own, inherited] = [outline?.place(), lower?.locate?.([])]
      return own ? { ...own, comment: own.comment ?? ofData?.place().comment ?? inherited?.comment } : inherited
    }

    const parts = isInSettings ? partsAlong(outline, value, path) : partsAlong(ofData, data, path, codeField)
    const nearest = parts.at(-1)?.place()
    if (nearest) return parts.length === path.length ? nearest : withoutComment(nearest)

    const lowerKey = isInSettings ? key : isObject(data) ? findInLower?.(key, ownField(data, key)) : undefined
    const inherited = lowerKey === undefined ? undefined : lower?.locate?.([lowerKey, ...rest], where)
    return inherited ?? withoutComment(outline?.place())
  }
}
