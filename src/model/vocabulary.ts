import { upperFirst } from 'scule'
import type { LtrlKind } from '../runtime/core/kinds'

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
export const LOOKUPS = {
  LtrlTupleItem: { keyType: 'LtrlTupleKey', table: 'Codes' },
  LtrlEnumItem: { keyType: 'LtrlEnumKey', table: 'EnumKeys' },
  LtrlEnumValue: { keyType: 'LtrlEnumKey', table: 'Codes' },
  LtrlCongruentItem: { keyType: 'LtrlCongruentKey', table: 'Options' },
  LtrlCodeOf: { keyType: 'LtrlKey', table: 'Codes' },
}

export const RESERVED_TYPE_NAMES = new Set([
  ...GROUPS.flatMap(group => [group.configType, group.keyType, group.dataType]),
  ...Object.keys(LOOKUPS),
  ...CORE_EXPORTS,
])
