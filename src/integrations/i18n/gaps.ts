import { isPlain } from '../../runtime/core/data'
import { writtenLabel } from '../../runtime/core/literal/labels'
import { findByCode, findByKey, isMessage, messageAt } from '../../runtime/i18n/messages'
import { type Issue, listValues, quoteKey } from '../../model/issue'
import type { Member } from '../../model/members'
import type { Literal } from '../../model/literal'

export interface Locale {
  code: string
  /** The first of its files. */
  source: string
  /** What each JSON or YAML file holds. */
  files: unknown[]
  /** False when a script gives messages too, so that none can be called missing. */
  isComplete: boolean
}

function translatedCodes({ files }: Locale, key: string): string[] {
  return files.map(messages => messageAt(messages, ['ltrl', key])).filter(isPlain).flatMap(Object.keys)
}

function describeGaps({ key, meta, members }: Literal, locale: Locale): string[] {
  function isTranslated({ code, value }: Member): boolean {
    const written = writtenLabel(value, meta)
    return locale.files.some(messages =>
      findByCode(messages, key, code) !== undefined || (written && isMessage(findByKey(messages, written))))
  }
  const missing = locale.isComplete ? members.filter(member => !isTranslated(member)).map(member => member.code) : []
  // A code with a dot may be nested under its first part.
  const known = new Set(members.flatMap(({ code }) => [`${code}`, `${code}`.split('.')[0]]))
  const unknown = translatedCodes(locale, key).filter(code => !known.has(code))

  return [
    ...missing.length ? [`has no message for ${listValues([...new Set(missing)])}`] : [],
    ...unknown.length ? [`has a message for ${listValues(unknown)}, which the list lacks`] : [],
  ]
}

/** Once any locale translates a list, each is held to all its codes. */
export function findTranslationGaps(literals: Literal[], locales: Locale[]): Issue[] {
  const isTranslatedAnywhere = ({ key }: Literal): boolean => locales.some(each => translatedCodes(each, key).length)
  const lists = literals.filter(literal => literal.kind !== 'constant' && isTranslatedAnywhere(literal))

  return lists.flatMap(list => locales.flatMap((locale) => {
    const gaps = describeGaps(list, locale)
    const message = `${quoteKey(list.key, 'ltrl')} in the locale \`${locale.code}\` ${gaps.join(', and ')}.`
    return gaps.length ? [{ source: locale.source, message }] : []
  }))
}
