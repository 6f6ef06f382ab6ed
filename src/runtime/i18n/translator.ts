// Asks vue-i18n for everything, so that fallbacks, links and a change of language work as they do in `t()`.
import { isObject, ownField } from '../core/data'

/** What vue-i18n's composer and its legacy instance both have. */
export interface I18n {
  t: (key: string) => string
  te: (key: string) => boolean
  tm: (key: string) => unknown
  rt: (message: unknown) => string
  locale: string | { value: string }
  availableLocales: string[]
  getLocaleMessage: (locale: string) => object
}

export interface Translator {
  /** What `t(key)` gives, if there is such a message. */
  textOf: (key: string) => string | undefined
  textAt: (path: string[]) => string | undefined
  /** The message at the path, or under `label` there, from the nearest locale that has either. */
  labelAt: (path: string[]) => string | undefined
  /** False where no locale has one of these fields under the path, which saves asking vue-i18n for each. */
  mayHaveFields: (path: string[], fields: [name: string, value: unknown][]) => boolean
  /** Returns what the nearest locale has at the path, unless that is a message. */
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

function inBrackets(steps: string[]): string {
  return steps.map(step => step.includes('"') ? `['${step}']` : `["${step}"]`).join('')
}

type Spelling = [key: string, steps: string[]]

const dotted = (key: string): Spelling => [key, key.split('.')]

/** A code such as `v1.0` may be one key in the locale, which takes brackets, or be nested at its dot. */
function spellingsOf(path: string[]): Spelling[] {
  if (path.every(step => PLAIN_STEP.test(step))) return [dotted(path.join('.'))]
  return [[inBrackets(path), path], dotted(path.join('.'))]
}

/** Each value on the way from a locale's messages to what the steps name. */
function trailOf(messages: unknown, steps: string[]): unknown[] {
  const trail = [messages]
  for (const step of steps) trail.push((trail.at(-1) as Record<string, unknown> | undefined)?.[step])
  return trail
}

/** Whether it holds messages by name, as a locale itself does. */
function isGroup(value: unknown): value is Record<string, unknown> {
  return isObject(value) && !Array.isArray(value) && !isMessage(value)
}

export function createTranslator(i18n: I18n): Translator {
  const getOwnMessages = (): object => i18n.getLocaleMessage(isObject(i18n.locale) ? i18n.locale.value : i18n.locale)

  /**
   * To preload a page's messages, @nuxtjs/i18n notes each dotted key that the page asks for. It throws if one such key
   * lies inside another, but it ignores keys in brackets. So this writes brackets for a group, and for a part of an
   * array or of a message.
   */
  function keyFor([key, steps]: Spelling): string {
    const isWhole = (value: unknown): boolean => Array.isArray(value) || isMessage(value)
    const trail = trailOf(getOwnMessages(), steps)
    const mayNest = isGroup(trail.pop()) || trail.some(isWhole)
    return mayNest && steps.every(step => PLAIN_STEP.test(step)) ? inBrackets(steps) : key
  }

  /**
   * `tm` follows a key even into a message, and would return the `start` of a syntax tree or the `length` of a text.
   */
  function isInsideMessage(value: unknown, steps: string[]): boolean {
    const trails = i18n.availableLocales.map(locale => trailOf(i18n.getLocaleMessage(locale), steps))
    const toValue = trails.filter(trail => trail.pop() === value)
    return toValue.length > 0 && toValue.every(trail => trail.some(isMessage))
  }

  function textFor(spelling: Spelling): string | undefined {
    const [key, steps] = [keyFor(spelling), spelling[1]]
    const value = i18n.tm(key)
    // In older versions `te` doesn't look in the fallbacks, and `tm` does.
    return (isMessage(value) || i18n.te(key)) && !isInsideMessage(value, steps) ? i18n.t(key) : undefined
  }

  function valueFor(spelling: Spelling): unknown {
    const value = i18n.tm(keyFor(spelling))
    // `tm` gives an empty object where there is nothing.
    const isSomething = !isObject(value) || Object.keys(value).length > 0
    return isSomething && !isInsideMessage(value, spelling[1]) ? value : undefined
  }

  function valueAt(path: string[]): unknown {
    if (canSpell(path)) return spellingsOf(path).map(valueFor).find(value => value !== undefined)
    const parent = valueAt(path.slice(0, -1))
    return isObject(parent) && !isMessage(parent) ? ownField(parent, path.at(-1)) : undefined
  }

  function textAt(path: string[]): string | undefined {
    if (canSpell(path)) return spellingsOf(path).map(textFor).find(text => text !== undefined)
    const message = valueAt(path)
    return isMessage(message) ? i18n.rt(message) : undefined
  }

  function dataAt(path: string[]): unknown {
    const value = valueAt(path)
    return isMessage(value) ? undefined : value
  }

  /** The key of the current locale's own message for a label. It is nearly always there, and quick to find. */
  function findOwnKey(path: string[]): string | undefined {
    const messages = getOwnMessages()
    let value: unknown = messages
    for (const step of path) value = isGroup(value) && PLAIN_STEP.test(step) ? value[step] : undefined
    const key = path.join('.')
    if (isMessage(value)) return key
    // vue-i18n also finds a key that is written whole, at the top of a locale.
    const hasLabel = isMessage(isGroup(value) ? value.label : ownField(messages, `${key}.label`))
    return hasLabel ? `${key}.label` : undefined
  }

  function labelAt(path: string[]): string | undefined {
    const ownKey = findOwnKey(path)
    if (ownKey) return i18n.t(ownKey)
    const inObject = isMessage(valueAt(path)) ? undefined : textAt([...path, 'label'])
    return inObject ?? textAt(path)
  }

  function mayHaveFields(path: string[], fields: [string, unknown][]): boolean {
    const hasOtherSpellings = !path.every(step => PLAIN_STEP.test(step)) || fields.some(([, value]) => isObject(value))
    const key = path.join('.')
    return hasOtherSpellings || i18n.availableLocales.map(locale => i18n.getLocaleMessage(locale)).some(messages =>
      isGroup(trailOf(messages, path).pop()) || fields.some(([name]) => Object.hasOwn(messages, `${key}.${name}`)))
  }

  return { textOf: key => textFor(dotted(key)), textAt, labelAt, mayHaveFields, dataAt }
}
