import { equals, type Fields, isObject, ownField } from '../data'
import { fail } from '../error'
import { notAmong } from '../text'
import type { Members } from './members'

/** What an enum and a congruent share: finding a member by its key. */
export function keyMethods({ name, members, keys }: Members): object {
  const byKey = new Map<unknown, unknown>(keys.map((key, position) => [key, members[position]]))
  return {
    keys,
    evalKey: (input: unknown) => byKey.has(input),
    resolve: (key: unknown) => byKey.get(key) ?? fail('UNKNOWN_KEY', notAmong(key, `a key of ${name}`, keys)),
  }
}

export function fieldMethods(options: Fields[]): object {
  const indexes = new Map<string, Map<unknown, Fields>>()

  // Reversed, so that the first option with a value is the one that stays.
  const indexBy = (field: string): Map<unknown, Fields> =>
    new Map(options.map(option => [ownField(option, field), option] as const).reverse())

  return {
    findBy: (field: string, wanted: unknown) => isObject(wanted)
      ? options.find(option => equals(ownField(option, field), wanted))
      : (indexes.get(field) ?? indexes.set(field, indexBy(field)).get(field)!).get(wanted),
    pluck: (field: string) => options.map(option => ownField(option, field)),
  }
}
