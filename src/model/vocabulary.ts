import { upperFirst } from 'scule'
import type { LtrlKind } from '../runtime/core/meta'

/** The names that exist for each kind, and for all kinds together. */
export interface Group {
  kind?: LtrlKind
  composable: string
  guard: string
  configType: string
  keyType: string
  dataType: string
}

function groupOf(kind?: LtrlKind): Group {
  const word = upperFirst(kind ?? '')
  return {
    kind,
    composable: `useNuxt${word || 'Ltrl'}`,
    guard: `isLtrl${word}Key`,
    configType: `Ltrl${word}Config`,
    keyType: `Ltrl${word}Key`,
    dataType: `Ltrl${word || 'Value'}`,
  }
}

export const GROUPS: Group[] = ([undefined, 'constant', 'tuple', 'enum', 'congruent'] as const).map(groupOf)
export const CONFIG_COMPOSABLE = 'useNuxtLtrlConfig'
export const CORE_EXPORTS = ['ltrl', 'ltrlFlags', 'ltrlCodec', 'ltrlMirror', 'LtrlError']

/** Helper types that look a key up in a table of ready-made unions. */
export const LOOKUPS = [
  { name: 'LtrlTupleItem', keyType: 'LtrlTupleKey', table: 'Codes' },
  { name: 'LtrlEnumItem', keyType: 'LtrlEnumKey', table: 'EnumKeys' },
  { name: 'LtrlEnumValue', keyType: 'LtrlEnumKey', table: 'Codes' },
  { name: 'LtrlCongruentItem', keyType: 'LtrlCongruentKey', table: 'Options' },
  { name: 'LtrlCodeOf', keyType: 'LtrlKey', table: 'Codes' },
]

export const RESERVED_TYPE_NAMES = new Set([
  ...GROUPS.flatMap(group => [group.configType, group.keyType, group.dataType]),
  ...LOOKUPS.map(lookup => lookup.name),
  ...CORE_EXPORTS,
])
