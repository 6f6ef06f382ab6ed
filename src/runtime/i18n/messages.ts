// Finds messages in a locale, for the app and for the build's check. vue-i18n's paths can't spell every code.
import { isObject, ownField } from '../core/data'

/** Text, or what vue-i18n compiles text to: a function, or a syntax tree with long or short field names. */
export function isMessage(value: unknown): boolean {
  if (!isObject(value)) return value !== undefined && value !== null
  return (value.type ?? value.t) === 0 && isObject(value.body ?? value.b)
}

export function messageAt(messages: unknown, path: string[]): unknown {
  const childOf = (parent: unknown, key: string): unknown =>
    isObject(parent) && !isMessage(parent) ? ownField(parent, key) : undefined
  return path.reduce(childOf, messages)
}

/** A dotted key may be nested, or written whole. */
export function findByKey(messages: unknown, key: string): unknown {
  return messageAt(messages, key.split('.')) ?? messageAt(messages, [key])
}

/** The message `ltrl.<key>.<code>`. */
export function findByCode(messages: unknown, key: string, code: unknown): unknown {
  return messageAt(messages, ['ltrl', key, `${code}`]) ?? findByKey(messages, `ltrl.${key}.${code}`)
}
