// What `withFields` and `withFallback` add to a list's rows. The values are the app's own: never copy or freeze them.
import { isObject, isPlain, ownField, type Scalar } from '../data'
import { fail } from '../error'
import { describe, listSome } from '../describe'
import { warnOnce } from '../warn'
import type { MemberIndex } from './member-index'

export type GivenFields = Record<string, unknown> & { label?: string }

/** What a list has beside its data, and hands on to the lists that are made from it. */
export interface Extras {
  /** The key of the literal that the list comes from, under which it is translated. */
  key?: string
  /** The codes and keys that the list had before any `pick` or `omit`. Only a list made from another list has this. */
  origin?: Record<'codes' | 'keys', readonly Scalar[]>
  /** The fields that `withFields` gave, by code. */
  fields?: Map<unknown, GivenFields>
  fallback?: GivenFields
}

/** A row's `value` is always its code, and its `label` always a string. */
export function toGivenFields(given: unknown): GivenFields {
  // An instance's type promises the getters and methods of its class, which a row would not get.
  if (!isPlain(given)) return isObject(given) ? fail('INVALID_LITERAL', 'Pass the fields as a plain object.') : {}
  const { value: _value, label, ...fields } = given
  return typeof label === 'string' ? { ...fields, label } : fields
}

/** An entry for a code that `pick` or `omit` dropped is no mistake, since their arguments may vary at run time. */
function warnOfMismatch(given: object, { name, codes }: MemberIndex, allCodes: readonly Scalar[] = codes): void {
  const known = new Set(allCodes.map(String))
  const missing = listSome(codes.filter(code => !isPlain(ownField(given, code))).map(describe))
  const unknown = listSome(Object.keys(given).filter(key => !known.has(key)).map(describe))
  const problems = [missing && `no plain object for ${missing}`, unknown && `an entry for the unknown ${unknown}`]
  const problem = problems.filter(Boolean).join(', and ')
  if (problem) warnOnce(`\`withFields\` on ${name} has ${problem}. Give it one object for each code.`)
}

export function addFields(extras: Extras, given: object, index: MemberIndex): Extras {
  try {
    if (process.env.NODE_ENV !== 'production') warnOfMismatch(given, index, extras.origin?.codes)
  }
  catch {
    // A browser with no bundler has no `process`.
  }
  const entries = index.codes.map(code =>
    [code, { ...extras.fields?.get(code), ...toGivenFields(ownField(given, code)) }] as const)
  return { ...extras, fields: new Map(entries) }
}
