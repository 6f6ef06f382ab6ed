// What `withFields` and `withFallback` add to a list's rows. The values are the app's own: never copy or freeze them.
import { isObject, isPlain, ownField, type Scalar } from '../data'
import { fail } from '../error'
import { describe } from '../text'
import { warnOnce } from '../warn'
import type { MemberIndex } from './member-index'

export type GivenFields = Record<string, unknown> & { label?: string }

/** What a list has beside its data, and hands on to the lists that are made from it. */
export interface Extras {
  /** The key of the literal that the list comes from, under which it is translated. */
  key?: string
  /** The list as it was before any `pick` or `omit`. */
  whole?: MemberIndex
  /** Whether `pick`, `omit` or `asLabels` made it, so that its members have other positions or codes. */
  isDerived?: boolean
  /** By code. */
  fields?: Map<unknown, GivenFields>
  fallback?: GivenFields
}

/** A row's `value` is always its code, and its `label` always a string. */
export function toGivenFields(given: unknown): GivenFields {
  // Its type promises the getters and methods of its class, which a row would not get.
  if (isObject(given) && !isPlain(given)) fail('INVALID_LITERAL', 'Give a row\'s fields as a plain object.')
  const { value: _value, label, ...fields } = isObject(given) ? given : {} as GivenFields
  return typeof label === 'string' ? { ...fields, label } : fields
}

/** An entry for a code that `pick` or `omit` took is no mistake, since run-time codes may have chosen it. */
function warnOfMismatch(given: object, { name, codes }: MemberIndex, allCodes = codes): void {
  const known = new Set(allCodes.map(String))
  const missing = codes.filter(code => !isPlain(ownField(given, code))).map(describe).join(', ')
  const unknown = Object.keys(given).filter(key => !known.has(key)).map(describe).join(', ')
  const problems = [missing && `no plain object for ${missing}`, unknown && `an entry for the unknown ${unknown}`]
  const problem = problems.filter(Boolean).join(', and ')
  if (problem) warnOnce(`\`withFields\` on ${name} has ${problem}. Give it one object for each code.`)
}

export function addFields(extras: Extras, given: object, index: MemberIndex): Extras {
  try {
    if (process.env.NODE_ENV !== 'production') warnOfMismatch(given, index, extras.whole?.codes)
  }
  catch {
    // A browser with no bundler has no `process`.
  }
  const fieldsOf = (code: Scalar): GivenFields =>
    ({ ...extras.fields?.get(code), ...toGivenFields(ownField(given, code)) })
  return { ...extras, fields: new Map(index.codes.map(code => [code, fieldsOf(code)])) }
}
