import { equals, type Scalar } from '../data'
import { fail } from '../error'
import { codeOf, type Data, type Meta } from '../meta'
import { commonMethods } from './common'
import { addFields, type Extras, toGivenFields } from './extras'
import { fieldMethods, keyMethods } from './keyed'
import { listMethods } from './list'
import { indexMembers, type MemberIndex } from './member-index'
import { rowMethods } from './row-methods'
import { createRows } from './rows'
import type { EnumMethods, ListLiteral, ListMethods, Literal } from './shapes'

function enumMethods({ name, members, keys, positionOf, renames }: MemberIndex): EnumMethods {
  return {
    keyOf: code => keys[positionOf(renames.get(code) ?? code)]!,
    asLabels: () => createLiteral(
      keys.map((key, position) => ({ key, label: `${members[position]}` })),
      { kind: 'congruent', code: 'key' },
      name,
      // The new list has other codes than the enum, so the enum's fields and messages don't apply to it.
      { origin: { codes: keys, keys } },
    ),
  }
}

/** `methods` are those that don't depend on the rows. Lists that differ only in their rows share them. */
function createList(methods: Literal<Scalar> & ListMethods, index: MemberIndex, extras: Extras): ListLiteral {
  const { value, meta, name, positionOf } = index
  const parts = { index, extras, rows: createRows(index, extras) }

  const narrow = (keepsNamed: boolean) => (...codes: Scalar[]): Literal => {
    const named = new Set(codes.map(positionOf))
    const kept = Object.entries(value).filter(([, each]) => named.has(positionOf(codeOf(each, meta))) === keepsNamed)
    if (!kept.length) fail('INVALID_LITERAL', `No member of ${name} is left. Keep at least one.`)
    const data = meta.kind === 'enum' ? Object.fromEntries(kept) : kept.map(([, member]) => member)
    return createLiteral(data, meta, name, { origin: index, ...extras })
  }

  return Object.freeze<ListLiteral>({
    ...methods,
    ...rowMethods(parts),
    'pick': narrow(true),
    'omit': narrow(false),
    'withFields': fields => createList(methods, index, addFields(extras, fields, index)),
    'withFallback': fields => createList(methods, index, { ...extras, fallback: toGivenFields(fields) }),
    '~parts': () => parts,
  })
}

/**
 * Builds the literal object over checked data, which it freezes in place.
 * Methods are closures, so they work detached. The public types are in types/literal.ts.
 */
export function createLiteral(value: Data, meta: Meta, name: string, extras: Extras = { key: name }): Literal {
  const index = indexMembers(value, meta, name)
  const { kind } = meta
  const { spellings } = index
  if (kind === 'constant') {
    return Object.freeze(commonMethods(index, input => equals(value, input) ? value : spellings.get(input)))
  }

  return createList({
    ...commonMethods(index, input => spellings.get(input)),
    ...listMethods(index),
    ...kind === 'enum' && { ...keyMethods(index), ...enumMethods(index) },
    ...kind === 'congruent' && { ...keyMethods(index), ...fieldMethods(index) },
    kind,
  }, index, extras)
}
