import { isObject, isPlain, ownField } from '../../runtime/core/data'
import { writtenLabel } from '../../runtime/core/literal/labels'
import { describe } from '../../runtime/core/describe'
import { quotePath } from '../../runtime/core/path'
import { messagePath } from '../../runtime/i18n/message-path'
import { type Issue, issueAt, listValues, quoteKey } from '../../model/issue'
import type { Member } from '../../model/members'
import type { Literal } from '../../model/literal'

export interface Locale {
  code: string
  /** The first of its files. */
  source: string
  /** What each JSON or YAML file holds. */
  files: unknown[]
  /** False when the locale may also have messages from elsewhere. No message can then be reported as missing. */
  isComplete: boolean
  isDefault: boolean
}

function valueAt(messages: unknown, path: string[]): unknown {
  return path.reduce((parent, step) => isObject(parent) ? ownField(parent, step) : undefined, messages)
}

/** A key may be nested step by step, nested at every dot, or written whole. */
function hasMessage({ files }: Locale, path: string[]): boolean {
  const dotted = path.join('.')
  const spellings = [path, dotted.split('.'), [dotted]]
  return files.some(messages => spellings.some(spelling => typeof valueAt(messages, spelling) === 'string'))
}

/**
 * Returns what follows `ltrl.<key>.` in each of the locale's keys. That is a code, and in a flat key a field may
 * follow.
 */
function translatedNames({ files }: Locale, key: string): string[] {
  const prefix = `ltrl.${key}.`
  const nested = files.map(messages => valueAt(messages, ['ltrl', key])).filter(isObject).flatMap(Object.keys)
  const whole = files.filter(isPlain).flatMap(Object.keys).filter(name => name.startsWith(prefix))
  return [...new Set([...nested, ...whole.map(name => name.slice(prefix.length))])]
}

/** `a.b` gives `a` and `a.b`. */
function startsOf(name: string): string[] {
  return name.split('.').map((_, index, parts) => parts.slice(0, index + 1).join('.'))
}

function hasMessageFor(code: Member['code'], { key, meta }: Literal, locale: Locale): boolean {
  const path = messagePath(code, meta, key)!
  return hasMessage(locale, path) || hasMessage(locale, [...path, 'label'])
}

/**
 * Whether the locale translates the list. Any message under `ltrl.<key>` counts. Under a `messages` key only those for
 * codes count, since the app may have its own there.
 */
function translates(locale: Locale, list: Literal): boolean {
  if (list.meta.messages) return list.members.some(({ code }) => hasMessageFor(code, list, locale))
  return translatedNames(locale, list.key).length > 0
}

/** Whether the locale needs only what differs from a base, as `de-AT` does when `de` has labels. */
function isOverlay({ code }: Locale, locales: Locale[], translatedLists: Literal[]): boolean {
  const hasLabels = (base: Locale): boolean =>
    base.isDefault || !base.isComplete || translatedLists.some(list => translates(base, list))
  return locales.some(base => code.startsWith(`${base.code}-`) && hasLabels(base))
}

/** The lists that the locale should translate in full. In the default locale, a list's own labels serve. */
function listsToCover(locale: Locale, locales: Locale[], translatedLists: Literal[]): Literal[] {
  if (!locale.isComplete || isOverlay(locale, locales, translatedLists)) return []
  const own = translatedLists.filter(list => translates(locale, list))
  return locale.isDefault || !own.length ? own : translatedLists
}

function describeGaps(list: Literal, locale: Locale, needsEveryCode: boolean): string[] {
  const { key, meta, members } = list
  function isTranslated({ code, value }: Member): boolean {
    const written = writtenLabel(value, meta)
    return hasMessageFor(code, list, locale) || (written !== undefined && hasMessage(locale, [written]))
  }
  const missing = needsEveryCode ? members.filter(member => !isTranslated(member)).map(member => member.code) : []
  const codes = new Set(members.map(({ code }) => `${code}`))
  // A code with a dot may be nested under its first part.
  const firstParts = new Set([...codes].map(code => code.split('.')[0]))
  const isKnown = (name: string): boolean => firstParts.has(name) || startsOf(name).some(start => codes.has(start))
  const unknown = meta.messages ? [] : translatedNames(locale, key).filter(name => !isKnown(name))

  return [
    ...missing.length ? [`has no message for ${listValues([...new Set(missing)])}`] : [],
    ...unknown.length ? [`has a message for ${listValues(unknown)}, which the list lacks`] : [],
  ]
}

function warnOfUnusedSetting(list: Literal): Issue {
  const { key, meta, members } = list
  const example = describe(messagePath(members[0]!.code, meta)!.join('.'))
  const problem = `${quotePath('', [key, 'messages'])} leads to no message: no locale has one such as ${example}`
  return issueAt(list, `${problem}. Correct the key, or add the messages.`, { path: ['messages'], isInSettings: true })
}

/** The written labels that have the shape of a message's key: a dot, and no space. */
export function findKeyLikeLabels({ members, meta }: Literal): { label: string, member: Member }[] {
  if (meta.kind !== 'congruent') return []
  return members.flatMap((member) => {
    const label = writtenLabel(member.value, meta)
    return label?.includes('.') && !/\s/.test(label) ? [{ label, member }] : []
  })
}

/** The steps of a key, where vue-i18n takes `a[0]` and `a['b.c']` too. */
function stepsOf(key: string): string[] {
  return [...key.matchAll(/\[(['"])(.*?)\1\]|[^.[\]]+/g)].map(([step, , quoted]) => quoted ?? step)
}

/** The first part of each key that has several, whether it is nested or written whole. */
function groupsOf({ files }: Locale): string[] {
  return files.filter(isPlain).flatMap(Object.entries)
    .filter(([name, value]) => isObject(value) || name.includes('.'))
    .map(([name]) => name.split('.')[0]!)
}

/** A label is meant as a key if it starts with the name of a group of messages, which `Node.js` doesn't. */
function warnOfBrokenKeys(literals: Literal[], locales: Locale[]): Issue[] {
  const groups = new Set<string | undefined>(locales.flatMap(groupsOf))
  const isBroken = (label: string): boolean => groups.has(stepsOf(label)[0])
    && !locales.some(locale => hasMessage(locale, [label]) || hasMessage(locale, stepsOf(label)))

  return literals.flatMap((list) => {
    const broken = findKeyLikeLabels(list).filter(({ label }) => isBroken(label))
    if (!broken.length) return []
    const labels = [...new Set(broken.map(({ label }) => label))]
    const problem = `${quoteKey(list.key)} has the ${labels.length > 1 ? 'labels' : 'label'} ${listValues(labels)}`
    const message = `${problem}, for which no locale has a message. Correct the key, or add the message.`
    return [issueAt(list, message, { path: [broken[0]!.member.writtenAt, list.meta.label || 'label'] })]
  })
}

/** Codes are checked only in a list that some locale translates. */
export function findTranslationGaps(literals: Literal[], locales: Locale[]): Issue[] {
  const lists = literals.filter(each => each.kind !== 'constant' && locales.some(locale => translates(locale, each)))
  const toCover = new Map(locales.map(locale => [locale, listsToCover(locale, locales, lists)]))
  const isAllRead = locales.length > 0 && locales.every(locale => locale.isComplete)
  const unused = isAllRead ? literals.filter(each => each.meta.messages && !lists.includes(each)) : []
  const brokenKeys = isAllRead ? warnOfBrokenKeys(literals, locales) : []

  const gapWarnings = lists.flatMap(list => locales.flatMap((locale) => {
    const gaps = describeGaps(list, locale, toCover.get(locale)!.includes(list))
    const place = list.meta.messages ? `\`${list.meta.messages}\`` : quoteKey(list.key, 'ltrl')
    const message = `${place} in the locale \`${locale.code}\` ${gaps.join(', and ')}.`
    return gaps.length ? [{ source: locale.source, message }] : []
  }))
  return [...unused.map(warnOfUnusedSetting), ...brokenKeys, ...gapWarnings]
}
