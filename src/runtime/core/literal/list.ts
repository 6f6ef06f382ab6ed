import { isObject, ownField, type Scalar } from '../data'
import { fail } from '../error'
import { notAmong } from '../nearest'
import type { MemberIndex } from './member-index'
import type { ListMethods } from './shapes'

/** What a tuple, an enum and a congruent share. */
export function listMethods(index: MemberIndex): Omit<ListMethods, 'kind'> {
  const { members, codes, positions, positionOf, renames, spellings } = index

  function rankOf(input: unknown): number {
    // A row is not a code. If rows counted as unknown values they would all be equal, and `sort` would do nothing.
    if (isObject(input)) fail('UNKNOWN_CODE', '`compare` got an object. Pass its code.')
    return positions.get(spellings.get(input)) ?? members.length
  }

  return {
    codes,
    size: codes.length,
    has: (input: unknown): input is Scalar => positions.has(input),
    [Symbol.iterator]: () => members.values(),
    indexOf: code => positions.get(code) ?? -1,
    compare: (a, b) => rankOf(a) - rankOf(b),
    at: position => members.at(position),
    match(input, cases) {
      const code = renames.get(input) ?? input
      const member = members[positionOf(code)]!
      const handle = ownField(cases, code) || cases._
      if (!handle) fail('MISSING_CASE', notAmong(code, 'a case, and there is no `_`', Object.keys(cases)))
      return handle(member)
    },
  }
}
