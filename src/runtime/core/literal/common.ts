import { copy, equals, freeze, isObject } from '../data'
import { fail } from '../error'
import { notAmong } from '../text'
import type { Members } from './members'

/** `type` and `enum` mean the same in all of these. */
const JSON_SCHEMA_TARGET = /^(?:draft-(?:0[467]|2019-09|2020-12)|openapi-3\.[01])$/

/** What a literal of any kind has: its data, a guard, parsing and Standard Schema. */
export function commonMethods({ value, meta, members, codes, positions, codeOf, notACode }: Members): object {
  const { kind } = meta
  const holdsObjects = isObject(members[0])
  const isObjectConstant = holdsObjects && kind === 'constant'

  const spellings = new Map<unknown, unknown>()
  for (const code of isObjectConstant ? [] : codes) spellings.set(code, code).set(`${code}`, code)

  // The methods are chosen here, once, which keeps a call as quick as a bare look-up.
  const tryParse = isObjectConstant
    ? (input: unknown) => equals(value, input) ? value : undefined
    : (input: unknown) => spellings.get(input)
  const isMember = holdsObjects
    ? (input: unknown) => isObject(input) && equals(members[positions.get(codeOf(input)) ?? 0], input)
    : (input: unknown) => positions.has(input)

  function validate(input: unknown): object {
    const code = tryParse(input)
    return code === undefined ? { issues: [{ message: notACode(input) }] } : { value: code }
  }

  function toJsonSchema({ target = 'draft-07' } = {}): object {
    if (!JSON_SCHEMA_TARGET.test(target)) fail('UNKNOWN_TARGET', notAmong(target, 'a target', ['draft-07']))
    return { type: Array.isArray(codes[0]) ? 'array' : typeof codes[0], enum: copy(codes) }
  }

  return {
    kind,
    value,
    'eval': isMember,
    'clone': () => copy(value),
    'parse': (input: unknown) => tryParse(input) ?? fail('UNKNOWN_CODE', notACode(input)),
    tryParse,
    'toString': () => holdsObjects || kind === 'enum' ? JSON.stringify(value) : `${value}`,
    'toJSON': () => value,
    '~standard': freeze({
      version: 1,
      vendor: 'nuxt-ltrl',
      validate,
      jsonSchema: { input: toJsonSchema, output: toJsonSchema },
    }),
    // For the codec and flags. A plain field works across two copies of this package.
    '~ltrl': meta,
  }
}
