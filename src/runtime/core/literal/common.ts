import type { StandardSchemaV1 } from '@standard-schema/spec'
import { copy, equals, freeze, isObject } from '../data'
import { codeOf, type Data } from '../meta'
import { warnOnce } from '../warn'
import { schemaOf } from './json-schema'
import { describeUnknownCode, type MemberIndex, rejectCode } from './member-index'
import type { Literal } from './shapes'

/** When a tuple becomes a list of options, `eval(code)` may still compile, but it is then always false. */
function warnOfCode(input: unknown, { name, positions }: MemberIndex): void {
  if (!positions.has(input)) return
  warnOnce(`\`eval\` on ${name} takes a whole option, so it is false for a code. To test a code, use \`has\`.`)
}

/** What a literal of any kind has: its data, a guard, parsing and Standard Schema. */
export function commonMethods<Code extends Data>(
  index: MemberIndex,
  tryParse: (input: unknown) => Code | undefined,
): Literal<Code> {
  const { value, meta, members, codes, positions, renames } = index
  const holdsObjects = isObject(members[0])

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

  function validate(input: unknown): StandardSchemaV1.Result<Code> {
    const code = tryParse(input)
    return code === undefined ? { issues: [{ message: describeUnknownCode(input, index) }] } : { value: code }
  }

  return {
    'kind': meta.kind,
    value,
    // The method is chosen here, once, which keeps a call as quick as a bare look-up.
    'eval': holdsObjects ? equalsMember : (input: unknown) => positions.has(input),
    'clone': () => copy(value),
    'parse': (input: unknown) => tryParse(input) ?? rejectCode(input, index),
    tryParse,
    'toString': () => holdsObjects || meta.kind === 'enum' ? JSON.stringify(value) : `${value}`,
    'toJSON': () => value,
    '~standard': freeze({
      version: 1,
      vendor: 'nuxt-ltrl',
      validate,
      jsonSchema: { input: schemaOf([...codes, ...renames.keys()]), output: schemaOf(codes) },
    }),
    '~ltrl': meta,
  }
}
