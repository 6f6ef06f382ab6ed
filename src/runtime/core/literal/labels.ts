import { ownField, type Scalar } from '../data'
import type { Meta } from '../meta'
import { titleCase } from '../text'

/** The label that an option spells out, if it does. */
export function writtenLabel(member: unknown, { label = 'label' }: Meta): string | undefined {
  return label === false ? undefined : ownField(member as object, label) as string | undefined
}

/** `key` is an enum's key, or else the code. */
export function labelOf(member: unknown, key: Scalar, meta: Meta): string {
  return meta.label === false ? `${key}` : writtenLabel(member, meta) ?? titleCase(key)
}
