import { isObject } from '../core/data'
import type { Translator } from './translator'

/** Returns a function that gives a copy of an option's fields, with what the locale has under that path. */
export function createFieldTranslator({ textAt, dataAt }: Translator): (own: object, path: string[]) => object {
  /** Whether the locale has, at this path, every part that `model` has, each with the same type. */
  function isGiven(model: unknown, path: string[]): boolean {
    if (typeof model === 'string') return textAt(path) !== undefined
    if (isObject(model)) return Object.entries(model).every(([field, value]) => isGiven(value, [...path, field]))
    return model === null || typeof dataAt(path) === typeof model
  }

  /**
   * A locale may have more items than the list. Such an item has no original to fall back on, so it must be complete.
   */
  function translateItems(own: unknown[], given: unknown[], path: string[]): unknown[] {
    return given.flatMap((_, index) => {
      const itemPath = [...path, `${index}`]
      if (index < own.length) return [translate(own[index], itemPath)]
      return isGiven(own[0], itemPath) ? [translate(own[0], itemPath)] : []
    })
  }

  /** A locale replaces a value only by one of the same type. */
  function translate(own: unknown, path: string[]): unknown {
    if (typeof own === 'string') return textAt(path) ?? own
    const given = dataAt(path)
    if (Array.isArray(own)) return own.length && Array.isArray(given) ? translateItems(own, given, path) : own
    if (isObject(own)) return translateFields(own, path)
    return own !== null && typeof given === typeof own ? given : own
  }

  function translateFields(own: object, path: string[]): object {
    return Object.fromEntries(Object.entries(own).map(([field, value]) => [field, translate(value, [...path, field])]))
  }

  return translateFields
}
