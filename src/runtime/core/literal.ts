import { type Code, copy, equals, type Fields, freeze, isObject, type Scalar } from './data'
import { fail } from './error'
import { type Data, type EnumData, identifierOf, kindOf } from './kinds'
import { notAmong, titleCase } from './text'

type Member = Scalar | Fields
type Row = Record<string, unknown> & { label: string }
interface RowSettings { label?: (row: Row) => string, filter?: (row: Row) => unknown, deprecated?: boolean }

/**
 * Builds the literal object over checked data, which it freezes in place.
 * Members are closures, so they work detached. The public types are in types/literal.ts.
 */
export function createLiteral(value: Data, name = 'this literal'): object {
  const kind = kindOf(freeze(value))
  const isEnum = kind === 'enum'
  const members: Member[] = isObject(value) ? Object.values(value) as Member[] : [value as Scalar]
  const id = kind === 'congruent' ? identifierOf(Object.keys(members[0]!)) : undefined
  const codeOf = (member: Member): Code => (id ? (member as Fields)[id] : member) as Code

  const positions = new Map<unknown, number>()
  const spellings = new Map<unknown, Code>()
  const codes: Code[] = []
  members.map(codeOf).forEach((code, position) => {
    if (positions.has(code)) return
    positions.set(code, position)
    spellings.set(code, code).set(String(code), code)
    codes.push(code)
  })

  const notACode = (input: unknown): string => notAmong(input, `a code of ${name}`, codes)
  const rejectCode = (input: unknown): never => fail('UNKNOWN_CODE', notACode(input))
  const positionOf = (code: unknown): number => positions.get(code) ?? rejectCode(code)
  const jsonSchema = (): object => ({ type: typeof codes[0], enum: [...codes] })

  const base = {
    kind,
    value,
    'eval': id
      ? (input: unknown) => isObject(input) && equals(members[positions.get(input[id])!], input)
      : (input: unknown) => positions.has(input),
    'clone': () => copy(value),
    'parse': (input: unknown) => spellings.get(input) ?? rejectCode(input),
    'tryParse': (input: unknown) => spellings.get(input),
    'toString': () => String(value),
    'toJSON': () => value,
    '~standard': freeze({
      version: 1,
      vendor: 'nuxt-ltrl',
      validate: (input: unknown) => spellings.has(input) ? { value: spellings.get(input) } : { issues: [{ message: notACode(input) }] },
      jsonSchema: { input: jsonSchema, output: jsonSchema },
    }),
  }
  if (kind === 'constant') return Object.freeze(base)

  const keys = isEnum ? Object.keys(value) : codes
  const keyOf = (code: unknown): Code => keys[positionOf(code)]!

  // Title case costs more than all the indexing, so it waits for the first label.
  let labels: Map<unknown, string> | undefined
  const allLabels = (): Map<unknown, string> => new Map(codes.map(code => [
    code,
    (members[positionOf(code)] as Fields).label as string | undefined ?? titleCase(isEnum ? keyOf(code) : code),
  ]))
  const label = (code: unknown): string => (labels ??= allLabels()).get(code) ?? rejectCode(code)

  function toRow(code: Code): Row {
    const { [id!]: _code, value: _shadowed, ...fields } = id ? copy(members[positionOf(code)] as Fields) : {} as Fields
    return { value: code, label: label(code), ...fields }
  }

  const narrow = (keep: boolean) => (...named: Code[]): object => {
    const chosen = new Set(named.map(positionOf))
    const kept = Object.entries(value).filter(([, member]) => chosen.has(positionOf(codeOf(member))) === keep)
    if (!kept.length) fail('INVALID_LITERAL', `No member of ${name} is left. Keep at least one.`)
    return createLiteral(isEnum ? Object.fromEntries(kept) : kept.map(([, member]) => member), name)
  }

  const list = {
    ...base,
    codes: freeze(codes),
    size: codes.length,
    [Symbol.iterator]: () => members.values(),
    label,
    indexOf: (code: unknown) => positions.get(code) ?? -1,
    at: (index: number) => members.at(index),
    options: ({ label, filter, deprecated }: RowSettings = {}) => codes
      .map(toRow)
      .filter(row => (deprecated || !row.deprecated) && (!filter || filter(row)))
      .map(row => label ? { ...row, label: label(row) } : row),
    match(code: Code, cases: Record<Code, ((member: Member) => unknown) | undefined>) {
      const member = members[positionOf(code)]!
      const handle = (Object.hasOwn(cases, code) && cases[code]) || cases._
      return handle ? handle(member) : fail('MISSING_CASE', notAmong(code, 'a case, and there is no "_"', Object.keys(cases)))
    },
    pick: narrow(true),
    omit: narrow(false),
  }
  if (kind === 'tuple') return Object.freeze(list)

  const byKey = new Map<unknown, Member>(keys.map((key, position) => [key, members[position]!]))
  const options = members as Fields[]
  const fieldOf = (option: Fields, field: string): unknown => Object.hasOwn(option, field) ? option[field] : undefined

  return Object.freeze({
    ...list,
    keys: freeze(keys),
    evalKey: (input: unknown) => byKey.has(input),
    resolve: (key: unknown) => byKey.get(key) ?? fail('UNKNOWN_KEY', notAmong(key, `a key of ${name}`, keys)),
    ...isEnum
      ? {
          keyOf,
          asLabels: () => createLiteral(keys.map(key => ({ key, label: String((value as EnumData)[key]) })), name),
        }
      : {
          findBy: (field: string, wanted: unknown) => options.find(option => equals(fieldOf(option, field), wanted)),
          pluck: (field: string) => options.map(option => fieldOf(option, field)),
        },
  })
}
