import { ownField, type Scalar } from '../data'
import type { Meta } from '../meta'

/** `dark-red`, `dark_red` and `dark red`; `DARK_RED`; and `darkRed`, but not `iOS` or `eBay`. */
const IDENTIFIER = /^(?:\p{Ll}+(?:[ _-]\p{Ll}+)*|\p{Lu}+(?:_\p{Lu}+)*|\p{Ll}{2,}(?:\p{Lu}\p{Ll}+)+)$/u
/** `DarkRed` is an identifier only as an enum's key. As a code it may be a name, such as `PayPal`. */
const PASCAL_CASE = /^(?:\p{Lu}\p{Ll}+)+$/u
const ABBREVIATION = /^[\p{Lu}\d]{1,3}$/u

/** `CWT` has the letters that change in title case. Georgian ones don't, though they have capitals. */
function toTitleCase(identifier: string): string {
  return identifier.replace(/[_-]|(?<=\p{Ll})(?=\p{Lu})/gu, ' ').toLowerCase()
    .replace(/(?<!\S)\p{CWT}/gu, first => first.toUpperCase())
}

/** The text in an option's `label`, or in the field that the `label` setting names. */
export function writtenLabel(member: unknown, { label = 'label' }: Pick<Meta, 'label'>): string | undefined {
  return label === false ? undefined : ownField(member as object, label) as string | undefined
}

/** The field that labels an option which has no `label`, in a list that has no `label` setting. */
export function findNameField(member: unknown, codeField?: string): string | undefined {
  return ['name', 'title'].find(field => field !== codeField && typeof ownField(member as object, field) === 'string')
}

/** `key` is an enum's key, or else the code. */
export type Labeller = (member: unknown, key: Scalar) => string

/** `keys` are those of the whole list, because one label depends on the others: `['USD', 'EUR']` stays as written. */
export function createLabeller(keys: readonly Scalar[], meta: Meta): Labeller {
  const { kind, code, label } = meta
  const keepsKeys = label === false || keys.every(key => ABBREVIATION.test(`${key}`))

  return (member, key) => {
    const text = `${key}`
    const isIdentifier = IDENTIFIER.test(text) || (kind === 'enum' && PASCAL_CASE.test(text))
    return writtenLabel(member, meta)
      ?? writtenLabel(member, { label: label ?? findNameField(member, code) })
      ?? (isIdentifier && !keepsKeys ? toTitleCase(text) : text)
  }
}
