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

  function findBy(field: string, wanted: unknown): Fields | undefined {
    if (isObject(wanted)) return options.find(option => equals(ownField(option, field), wanted))
    // Reversed, so that the first option with a value is the one that stays.
    const toEntry = (option: Fields): [unknown, Fields] => [ownField(option, field), option]
    if (!indexes.has(field)) indexes.set(field, new Map(options.map(toEntry).reverse()))
    return indexes.get(field)!.get(wanted)
  }

  return {
    findBy,
    pluck: (field: string) => options.map(option => ownField(option, field)),
  }
}
