import type { Checked } from '../runtime/core/check/index'
import type { Written } from '../runtime/core/check/settings'
import type { LtrlKind } from '../runtime/core/meta'
import type { LtrlSettings } from '../runtime/core/types/input'
import type { Member } from './members'
import type { Locate, Place } from './place'

interface Origin {
  key: string
  source: string
  /** Whether another module or the `ltrl:extend` hook gave it. */
  isFromModule?: boolean
  /** For a file of its own in the `ltrl` folder: where the app can write a function that builds on it. */
  extendIn?: string
  /** For a function's entry, the fields that lead from its `base` to its data, if it hands that on unchanged. */
  findPathInBase?: () => string[] | undefined
  locate?: Locate
  /** What lower sources gave this key, lowest first. */
  replaced: Entry[]
}

/** A merged entry, not yet checked. */
export interface Entry extends Origin, Written {}

export interface Literal extends Origin, Checked {
  kind: LtrlKind
  settings: LtrlSettings
  /** Repeats included. A constant has none. */
  members: Member[]
  /** Absent when a helper has the name. */
  typeName?: string
}

export function isStored({ stored, flags }: { stored?: unknown, flags?: unknown } = {}): boolean {
  return Boolean(stored || flags)
}

export function placeOf({ writtenAt }: Member, { locate, meta }: Literal): Place | undefined {
  return locate?.([writtenAt], { codeField: meta.code })
}

export function ofKind<L extends Literal>(literals: L[], kind?: LtrlKind): L[] {
  return kind ? literals.filter(literal => literal.kind === kind) : literals
}
