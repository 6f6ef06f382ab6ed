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
  /**
   * Set for an entry from the `ltrl` folder. It names the file in which the app can write a function that builds on it.
   */
  extendIn?: string
  /** Set for an entry that a function gave. If the function returns a part of `base` unchanged, this gives its path. */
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
  /** Absent when one of the module's own types already has the name. */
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
