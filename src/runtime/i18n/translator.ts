// Asks vue-i18n for everything, so that fallbacks, links and a change of language work as they do in `t()`.
import { isObject, ownField } from '../core/data'

/** What vue-i18n's composer and its legacy instance both have. */
export interface I18n {
  t: (key: string) => string
  te: (key: string) => boolean
  tm: (key: string) => unknown
  rt: (message: unknown) => string
}

export interface Translator {
  /** What `t(key)` gives, if there is such a message. */
  textOf: (key: string) => string | undefined
  textAt: (path: string[]) => string | undefined
  /** What the nearest locale has there, unless that is a message. */
  dataAt: (path: string[]) => unknown
}

const PLAIN_STEP = /^[^\s.[\]'"]+$/

/** Text, or what vue-i18n compiles text to: a function, or a syntax tree with long or short field names. */
function isMessage(value: unknown): boolean {
  if (!isObject(value)) return typeof value === 'string' || typeof value === 'function'
  return (value.type ?? value.t) === 0 && isObject(value.body ?? value.b)
}

/** No key of vue-i18n can hold both kinds of quote, as the code `5'11"` does. */
function canSpell(path: string[]): boolean {
  return !path.some(step => step.includes('"') && step.includes('\''))
}

/** A code such as `v1.0` may be one key in the locale, which takes brackets, or be nested at its dot. */
function keysOf(path: string[]): string[] {
  const dotted = path.join('.')
  if (path.every(step => PLAIN_STEP.test(step))) return [dotted]
  return [path.map(step => step.includes('"') ? `['${step}']` : `["${step}"]`).join(''), dotted]
}

export function createTranslator(i18n: I18n): Translator {
  // In older versions `te` doesn't look in the fallbacks, and `tm` does.
  const textOf = (key: string): string | undefined => isMessage(i18n.tm(key)) || i18n.te(key) ? i18n.t(key) : undefined

  /** `tm` gives an empty object where there is nothing. */
  function valueAt(path: string[]): unknown {
    const isSomething = (value: unknown): boolean => !isObject(value) || Object.keys(value).length > 0
    if (canSpell(path)) return keysOf(path).map(key => i18n.tm(key)).find(isSomething)
    const parent = valueAt(path.slice(0, -1))
    return isObject(parent) && !isMessage(parent) ? ownField(parent, path.at(-1)) : undefined
  }

  function textAt(path: string[]): string | undefined {
    if (canSpell(path)) return keysOf(path).map(textOf).find(text => text !== undefined)
    const message = valueAt(path)
    return isMessage(message) ? i18n.rt(message) : undefined
  }

  function dataAt(path: string[]): unknown {
    const value = valueAt(path)
    return isMessage(value) ? undefined : value
  }

  return { textOf, textAt, dataAt }
}
