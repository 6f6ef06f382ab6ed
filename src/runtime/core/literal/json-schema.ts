import { copy } from '../data'
import { fail } from '../error'
import { describe } from '../describe'

/** `type`, `items` and `enum` mean the same in all of these. */
const TARGETS = /^(?:draft-(?:0[467]|2019-09|2020-12)|openapi-3\.0)$/

/** A converter of Standard JSON Schema, for exactly these values. */
export function schemaOf(values: readonly unknown[]): (options?: { target?: string }) => Record<string, unknown> {
  return ({ target = 'draft-07' } = {}) => {
    if (!TARGETS.test(target)) fail('UNKNOWN_TARGET', `${describe(target)} is not a known target.`)
    const [first] = values
    const schema = { enum: copy(values) }
    // OpenAPI 3.0 allows no array without `items`.
    if (Array.isArray(first)) return { type: 'array', items: {}, ...schema }
    // A code may have been renamed from one of another type.
    return values.every(value => typeof value === typeof first) ? { type: typeof first, ...schema } : schema
  }
}
