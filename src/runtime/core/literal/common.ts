import { copy, equals, freeze, isObject } from '../data'
import { fail } from '../error'
import { codeOf } from '../meta'
import { describe } from '../text'
import { warnOnce } from '../warn'
import { describeUnknownCode, type Members } from './members'

/** `type` and `enum` mean the same in all of these. */
const JSON_SCHEMA_TARGETS = /^(?:draft-(?:0[467]|2019-09|2020-12)|openapi-3\.0)$/

/** Each input that `parse` takes, and its code. */
function listSpellings({ meta: { renamed = [] }, codes, positions }: Members): Map<unknown, unknown> {
  const spellings = new Map<unknown, unknown>()
  const renames = renamed.filter(([, code]) => positions.has(code))
  for (const [input, code] of [...renames, ...codes.map(code => [code, code])]) {
    spellings.set(input, code)
    spellings.set(`${input}`, code)
  }
  return spellings
}

/** A guard that was written for a tuple still compiles once the list has labels, and would never pass again. */
function warnOfCode(input: unknown, { name, positions }: Members): void {
  if (!positions.has(input)) return
  warnOnce(`\`eval\` on ${name} takes a whole option, so it is false for a code. To test a code, use \`has\`.`)
}

/** What a literal of any kind has: its data, a guard, parsing and Standard Schema. */
export function commonMethods(index: Members): object {
  const { value, meta, members, codes, positions } = index
  const holdsObjects = isObject(members[0])
  const spellings = isObject(codes[0]) ? undefined : listSpellings(index)

  // Each method is chosen here, once, which keeps a call as quick as a bare look-up.
  const tryParse = spellings
    ? (input: unknown) => spellings.get(input)
    : (input: unknown) => equals(value, input) ? value : undefined

  function equalsMember(input: unknown): boolean {
    if (isObject(input)) return equals(members[positions.get(codeOf(input, meta)) ?? 0], input)
    try {
      if (process.env.NODE_ENV !== 'production') warnOfCode(input, index)
    }
    catch {
      // A browser with no bundler has no `process`.
    }
    return false
  }

  function validate(input: unknown): object {
    const code = tryParse(input)
    return code === undefined ? { issues: [{ message: describeUnknownCode(input, index) }] } : { value: code }
  }

  function toJsonSchema({ target = 'draft-07' } = {}): object {
    if (!JSON_SCHEMA_TARGETS.test(target)) fail('UNKNOWN_TARGET', `${describe(target)} is not a known target.`)
    return { type: Array.isArray(codes[0]) ? 'array' : typeof codes[0], enum: copy(codes) }
  }

  return {
    'kind': meta.kind,
    value,
    'eval': holdsObjects ? equalsMember : (input: unknown) => positions.has(input),
    'clone': () => copy(value),
    'parse': (input: unknown) => tryParse(input) ?? fail('UNKNOWN_CODE', describeUnknownCode(input, index)),
    tryParse,
    'toString': () => holdsObjects || meta.kind === 'enum' ? JSON.stringify(value) : `${value}`,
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
