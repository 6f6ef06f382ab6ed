import { equals, type Fields, isObject, ownField } from '../data'
import { fail } from '../error'
import type { Data } from '../meta'
import { notAmong } from '../nearest'
import type { MemberIndex } from './member-index'
import type { FieldMethods, KeyMethods } from './shapes'

/** What an enum and a congruent share: finding a member by its key. */
export function keyMethods({ meta, name, members, keys, renames }: MemberIndex): KeyMethods {
  const byKey = new Map<unknown, Data>(keys.map((key, position) => [key, members[position]!]))
  // Only codes are renamed, and an enum's keys are not its codes.
  const byOldKey = (key: unknown): Data | undefined => meta.kind === 'enum' ? undefined : byKey.get(renames.get(key))
  return {
    keys,
    evalKey: input => byKey.has(input),
    resolve: key => byKey.get(key) ?? byOldKey(key) ?? fail('UNKNOWN_KEY', notAmong(key, `a key of ${name}`, keys)),
  }
}

export function fieldMethods({ members }: MemberIndex): FieldMethods {
  const options = members as Fields[]
  const indexes = new Map<string, Map<unknown, Fields>>()

  function findBy(field: string, wanted: unknown): Fields | undefined {
    // The name may come from a request, so only a field that some option has gets an index.
    if (!indexes.has(field) && options.some(option => Object.keys(option).includes(field))) {
      // Reversed, so that the first option with a value is the one that stays.
      indexes.set(field, new Map(options.map(option => [ownField(option, field), option] as const).reverse()))
    }
    const index = indexes.get(field)
    if (index && !isObject(wanted)) return index.get(wanted)
    return options.find(option => equals(ownField(option, field), wanted))
  }

  return {
    findBy,
    pluck: field => options.map(option => ownField(option, field)),
  }
}
