import { type Fields, freeze } from '../data'
import { fail } from '../error'
import { codeOf, type Data, type Meta } from '../meta'
import { commonMethods } from './common'
import { addFields, type Extras, toGivenFields } from './extras'
import { fieldMethods, keyMethods } from './keyed'
import { listMethods } from './list'
import { indexMembers, type MemberIndex } from './member-index'
import { rowMethods } from './rows'

function narrowingMethods(index: MemberIndex, extras: Extras): object {
  const { value, meta, name, positionOf } = index
  const narrow = (keep: boolean) => (...given: unknown[]): object => {
    const named = new Set(given.map(positionOf))
    const kept = Object.entries(value).filter(([, member]) => named.has(positionOf(codeOf(member, meta))) === keep)
    if (!kept.length) fail('INVALID_LITERAL', `No member of ${name} is left. Keep at least one.`)
    const data = meta.kind === 'enum' ? Object.fromEntries(kept) : kept.map(([, member]) => member)
    return createLiteral(data, meta, name, { whole: index, ...extras, isDerived: true })
  }
  return { pick: narrow(true), omit: narrow(false) }
}

function enumMethods({ name, members, keys, positionOf, renames }: MemberIndex): object {
  return {
    keyOf: (code: unknown) => keys[positionOf(renames.get(code) ?? code)],
    asLabels: () => createLiteral(
      keys.map((key, position) => ({ key, label: `${members[position]}` })),
      { kind: 'congruent', code: 'key' },
      name,
      // Its codes are other ones, so the enum's fields and messages are not about them.
      { isDerived: true },
    ),
  }
}

/** `methods` are those that don't depend on the rows. Lists that differ only in their rows share them. */
function createList(methods: object, index: MemberIndex, extras: Extras): object {
  return Object.freeze({
    ...methods,
    ...rowMethods(index, extras),
    ...narrowingMethods(index, extras),
    'withFields': (fields: object) => createList(methods, index, addFields(extras, fields, index)),
    'withFallback': (fields?: object) => createList(methods, index, { ...extras, fallback: toGivenFields(fields) }),
    // For `useLtrlLabels`. A function, so that what freezes or copies a list deeply doesn't reach the given fields.
    '~extras': () => extras,
  })
}

/**
 * Builds the literal object over checked data, which it freezes in place.
 * Methods are closures, so they work detached. The public types are in types/literal.ts.
 */
export function createLiteral(value: Data, meta: Meta, name: string, extras: Extras = { key: name }): object {
  const { kind } = freeze(meta)
  const index = indexMembers(freeze(value), meta, name)
  if (kind === 'constant') return Object.freeze(commonMethods(index))

  const methods = {
    ...commonMethods(index),
    ...listMethods(index),
    ...kind === 'enum' && { ...keyMethods(index), ...enumMethods(index) },
    ...kind === 'congruent' && { ...keyMethods(index), ...fieldMethods(value as Fields[]) },
  }
  return createList(methods, index, extras)
}
