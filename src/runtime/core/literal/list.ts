import { isObject, ownField } from '../data'
import { fail } from '../error'
import { notAmong } from '../text'
import type { MemberIndex } from './member-index'

type Case = (member: unknown) => unknown

/** What a tuple, an enum and a congruent share. */
export function listMethods({ members, codes, positions, positionOf, renames, spellings }: MemberIndex): object {
  function rankOf(input: unknown): number {
    // As unknown values, all rows would be equal, and `sort` would leave them as they are.
    if (isObject(input)) fail('UNKNOWN_CODE', '`compare` got an object. Pass its code, such as `row.value`.')
    return positions.get(spellings.get(input)) ?? members.length
  }
  return {
    codes,
    size: codes.length,
    has: (input: unknown) => positions.has(input),
    [Symbol.iterator]: () => members.values(),
    indexOf: (code: unknown) => positions.get(code) ?? -1,
    compare: (a: unknown, b: unknown) => rankOf(a) - rankOf(b),
    at: (index: number) => members.at(index),
    match(input: unknown, cases: { _?: Case }) {
      const code = renames.get(input) ?? input
      const member = members[positionOf(code)]
      const handle = ownField(cases, code) as Case | undefined || cases._
      if (!handle) fail('MISSING_CASE', notAmong(code, 'a case, and there is no `_`', Object.keys(cases)))
      return handle(member)
    },
  }
}
