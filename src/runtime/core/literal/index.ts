import { type Fields, freeze } from '../data'
import { fail } from '../error'
import { codeOf, type Data, type Meta } from '../meta'
import { commonMethods } from './common'
import { fieldMethods, keyMethods } from './keyed'
import { labelMethods } from './labels'
import { listMethods } from './list'
import { indexMembers, type Members } from './members'

function narrowingMethods({ value, meta, name, positionOf }: Members): object {
  const narrow = (keep: boolean) => (...codes: unknown[]): object => {
    const named = new Set(codes.map(positionOf))
    const kept = Object.entries(value).filter(([, member]) => named.has(positionOf(codeOf(member, meta))) === keep)
    if (!kept.length) fail('INVALID_LITERAL', `No member of ${name} is left. Keep at least one.`)
    return createLiteral(meta.kind === 'enum' ? Object.fromEntries(kept) : kept.map(([, member]) => member), meta, name)
  }
  return { pick: narrow(true), omit: narrow(false) }
}

function enumMethods({ name, members, keys, positionOf, renames }: Members): object {
  return {
    keyOf: (code: unknown) => keys[positionOf(renames.get(code) ?? code)],
    asLabels: () => createLiteral(
      keys.map((key, position) => ({ key, label: `${members[position]}` })),
      { kind: 'congruent', code: 'key' },
      name,
    ),
  }
}

/**
 * Builds the literal object over checked data, which it freezes in place.
 * Methods are closures, so they work detached. The public types are in types/literal.ts.
 */
export function createLiteral(value: Data, meta: Meta, name: string): object {
  const { kind } = freeze(meta)
  const index = indexMembers(freeze(value), meta, name)
  return Object.freeze({
    ...commonMethods(index),
    ...kind !== 'constant' && { ...listMethods(index), ...labelMethods(index), ...narrowingMethods(index) },
    ...kind === 'enum' && { ...keyMethods(index), ...enumMethods(index) },
    ...kind === 'congruent' && { ...keyMethods(index), ...fieldMethods(value as Fields[]) },
  })
}
