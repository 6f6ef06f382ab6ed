import { copy, equals, freeze, isObject } from '../data'
import { fail } from '../error'
import { describe, notAmong } from '../text'
import type { Members } from './members'

/** What a literal of any kind has: its data, a guard, parsing and Standard Schema. */
export function commonMethods({ value, meta, name, members, codes, positions, codeOf, positionOf }: Members): object {
  const holdsObjects = isObject(members[0])
  const isObjectConstant = isObject(codes[0])

  const spellings = new Map<unknown, unknown>()
  meta.renamed?.forEach(([old, code]) => positions.has(code) && spellings.set(old, code).set(`${old}`, code))
  codes.forEach(code => isObjectConstant || spellings.set(code, code).set(`${code}`, code))

  // Each method is chosen here, once, which keeps a call as quick as a bare look-up.
  const tryParse = isObjectConstant
    ? (input: unknown) => equals(value, input) ? value : undefined
    : (input: unknown) => spellings.get(input)

  const toJsonSchema = ({ target = 'draft-07' } = {}): object =>
    // `type` and `enum` mean the same in all of these.
    /^(?:draft-(?:0[467]|2019-09|2020-12)|openapi-3\.0)$/.test(target)
      ? { type: Array.isArray(codes[0]) ? 'array' : typeof codes[0], enum: copy(codes) }
      : fail('UNKNOWN_TARGET', `${describe(target)} is not a known target.`)

  return {
    'kind': meta.kind,
    value,
    'eval': holdsObjects
      ? (input: unknown) => isObject(input) && equals(members[positions.get(codeOf(input)) ?? 0], input)
      : (input: unknown) => positions.has(input),
    'clone': () => copy(value),
    // `positionOf` throws for what is not a code.
    'parse': (input: unknown) => tryParse(input) ?? positionOf(input),
    tryParse,
    'toString': () => holdsObjects || meta.kind === 'enum' ? JSON.stringify(value) : `${value}`,
    'toJSON': () => value,
    '~standard': freeze({
      version: 1,
      vendor: 'nuxt-ltrl',
      validate: (input: unknown) => tryParse(input) === undefined
        ? { issues: [{ message: notAmong(input, `a code of ${name}`, codes) }] }
        : { value: tryParse(input) },
      jsonSchema: { input: toJsonSchema, output: toJsonSchema },
    }),
    // For the codec and flags. A plain field works across two copies of this package.
    '~ltrl': meta,
  }
}
