import type { Checked } from '../runtime/core/check/index'
import type { Key } from '../runtime/core/check/issue'
import type { Fields, Json, Scalar } from '../runtime/core/data'
import { createLabeller, writtenLabel } from '../runtime/core/literal/labels'
import { codeOf, codesOf } from '../runtime/core/meta'
import { memberNames } from './names'

/** An item, an enum value or an option. */
export interface Member {
  /** Its identifier in generated code, as in `LtrlRole.Admin`. A tuple's items have none. */
  name?: string
  code: Scalar
  /** An enum's key, or else the code. */
  key: Scalar
  value: Json
  label: string
  /** Its index, or its property where the list is written as an object. */
  writtenAt: Key
  /** What the author calls it: a tuple's item, an enum's key, a keyed option's property, or else a written label. */
  writtenName?: string
}

/** `isKeyed` says that the list was written as an object. */
export function listMembers({ data, meta }: Checked, isKeyed: boolean): Member[] {
  if (meta.kind === 'constant') return []
  const isCongruent = meta.kind === 'congruent'
  // Options in an object that have codes of their own are like an enum, so the app's code knows them by their property.
  const isNamedByProperty = isKeyed && isCongruent && meta.code !== 'key'
  const labelOf = createLabeller(meta.kind === 'enum' ? Object.keys(data) : codesOf(data, meta), meta)

  const members = Object.entries(data).map(([property, value], index): Member => {
    const code = codeOf(value, meta)
    const key = meta.kind === 'enum' ? property : code
    const optionName = isNamedByProperty ? value.key : writtenLabel(value, meta) ?? (isKeyed ? value.key : undefined)
    const writtenAt = !isKeyed ? index : isCongruent ? value.key : property
    const writtenName = isCongruent ? optionName : `${key}`
    return { code, key, value, label: labelOf(value, key), writtenAt, writtenName }
  })
  if (meta.kind === 'tuple') return members

  const names = memberNames(
    members.map(({ code, key, value }) => isNamedByProperty
      ? { code, key: (value as Fields).key as string }
      : { code, key, label: writtenLabel(value, meta) }),
    isCongruent ? ['Template'] : [],
  )
  return members.map((member, index) => ({ ...member, name: names[index] }))
}
