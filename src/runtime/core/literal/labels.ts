import { isObject, ownField, type Scalar } from '../data'
import type { Meta } from '../meta'

/** `dark-red`, `dark_red` and `dark red`; `DARK_RED`; and `darkRed`, but not `iOS` or `eBay`. */
const IDENTIFIER = /^(?:\p{Ll}+(?:[ _-]\p{Ll}+)*|\p{Lu}+(?:_\p{Lu}+)*|\p{Ll}{2,}(?:\p{Lu}\p{Ll}+)+)$/u
/** `DarkRed` is an identifier only as an enum's key. As a code it may be a name, such as `PayPal`. */
const PASCAL_CASE = /^(?:\p{Lu}\p{Ll}+)+$/u
const ABBREVIATION = /^[\p{Lu}\d]{1,3}$/u

function toTitleCase(identifier: string): string {
  return identifier.split(/[ _-]|(?<=\p{Ll})(?=\p{Lu})/u)
    // Georgian has capitals, but starts no word with one. This property leaves such letters out.
    .map(([first, ...rest]) => first!.replace(/\p{CWT}/u, letter => letter.toUpperCase()) + rest.join('').toLowerCase())
    .join(' ')
}

/** The text in an option's `label`, or in the field that the `label` setting names. */
export function writtenLabel(member: unknown, { label = 'label' }: Meta): string | undefined {
  return label === false ? undefined : ownField(member as object, label) as string | undefined
}

/** The field that labels an option which has no `label`, in a list that has no `label` setting. */
export function findNameField(option: object, codeField?: string): string | undefined {
  return ['name', 'title'].find(field => field !== codeField && typeof ownField(option, field) === 'string')
}

/** `key` is an enum's key, or else the code. */
export type Labeller = (member: unknown, key: Scalar) => string

/** `keys` are those of the whole list, since a list such as `['USD', 'EUR']` keeps them all as they are written. */
export function createLabeller(keys: readonly Scalar[], meta: Meta): Labeller {
  const keepsKeys = meta.label === false || keys.every(key => ABBREVIATION.test(`${key}`))
  const isIdentifier = (text: string): boolean =>
    IDENTIFIER.test(text) || (meta.kind === 'enum' && PASCAL_CASE.test(text))

  function nameOf(member: unknown): string | undefined {
    const field = meta.label === undefined && isObject(member) && findNameField(member, meta.code)
    return field ? member[field] as string : undefined
  }
  return (member, key) => writtenLabel(member, meta) ?? nameOf(member)
    ?? (!keepsKeys && isIdentifier(`${key}`) ? toTitleCase(`${key}`) : `${key}`)
}
