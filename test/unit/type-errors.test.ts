// What the compiler says of a mistake: the text, its length and its line.
import { describe, expect, it } from 'vitest'
import { countries } from '../support/lists.ts'
import { completionsIn, typeErrorsOf } from '../support/type-errors.ts'

describe('eval on a congruent', () => {
  const LIST = 'const list = ltrl([{ key: "low" }, { key: "high" }])\ntype Option = typeof list.value[number]\n'

  it.each(['list.eval("low")', 'list.eval("" as string)', 'list.eval(1 as number | null)', 'list.eval(true)', 'list.pick(...list.codes).eval("low")', 'list.codes.filter(list.eval)'])('%s points to `has`', (line) => {
    expect(typeErrorsOf(LIST + line)).toEqual([{ line, message: expect.stringContaining('To test a code, use `has`') }])
  })

  it('still takes whatever may be an option, and narrows it', () => {
    expect(typeErrorsOf(`${LIST}
      const narrow = (a: unknown, b: string | Option, c: any, d: { key: string }): (Option | false)[] =>
        [list.eval(a) && a, list.eval(b) && b, list.eval(c) && c, list.eval(d) && d]
      const miss = (b: string | Option): string => list.eval(b) ? b.key : b
      const generic = <T>(input: T) => list.eval(input)`)).toEqual([])
  })
})

const entries = (codes, entry = '{ label: "Text", tone: "red" }') => `{\n${codes.map(code => `  ${code}: ${entry},\n`).join('')}}`
const STATUSES = ['draft', 'paid', 'void', 'refunded']

describe.each([
  ['an enum', STATUSES, codes => `enum Code { ${codes.map(code => `${code.toUpperCase()} = "${code}"`)} }\nconst list = ltrl(Code)`],
  ['a tuple', STATUSES, codes => `type Code = "${codes.join('" | "')}"\nconst list = ltrl(${JSON.stringify(codes)})`],
  ['options with a fallback', STATUSES, codes => `type Code = "${codes.join('" | "')}"\nconst list = ltrl(${JSON.stringify(codes.map(key => ({ key })))}).withFallback()`],
  ['an enum of 249 countries', countries.map(({ key }) => key.toLowerCase()), codes => `enum Code { ${codes.map(code => `${code.toUpperCase()} = "${code}"`)} }\nconst list = ltrl(Code)`],
])('beside a Record, %s', (_, codes, declare) => {
  const errorsIn = code => typeErrorsOf(`interface Looks { label: string, tone: string }\n${declare(codes)}\n${code}`)
  const [last, others] = [codes.at(-1), codes.slice(0, -1)]

  it.each([
    ['added', others, last, '{'],
    ['removed', [...codes, 'gone'], 'gone', 'gone:'],
    ['renamed', [...others, `${last}x`], `${last}x`, `${last}x:`],
  ])('names a code that was %s upstream on the same line, in at most twice the characters', (_, written, named, start) => {
    const [ofRecord] = errorsIn(`const looks: Record<Code, Looks> = ${entries(written)}`)
    const errors = errorsIn(`list.withFields(${entries(written)})`)
    const line = start === '{' ? 'list.withFields({' : ofRecord.line
    expect([errors, ofRecord.line]).toEqual([[{ line, message: expect.stringContaining(named) }], expect.stringContaining(start)])
    expect(errors[0].message.length).toBeLessThanOrEqual(2 * ofRecord.message.length)
  })

  it.each([['"piad"'], ['"" as string'], ['Other.A']])('refuses row(%s), as the Record refuses that index', (argument) => {
    const before = 'enum Other { A = "other" }\ndeclare const looks: Record<Code, Looks>\n'
    const [ofRecord] = errorsIn(`${before}looks[${argument}]`)
    const errors = errorsIn(`${before}list.row(${argument})`)
    expect(errors).toEqual([{ line: `list.row(${argument})`, message: expect.stringMatching(/^Argument of type '[^']+' is not assignable to parameter of type '[^']+'\.$/) }])
    expect(errors[0].message.length).toBeLessThanOrEqual(ofRecord.message.length)
  })
})

describe('any other mistake names its cause in at most 400 characters', () => {
  const option = (key, more = '') => `{ key: "${key}", label: "Text", tone: "red"${more} }`
  const LIST = `const list = ltrl([${option('low')}, ${option('high')}])\nenum Role { Admin = "ADMIN", User = "USER" }\n`

  // The last line of the code is the one with the mistake.
  it.each([
    ['list.withFields({ high: {},\nlow: { label: 1 } })', 'the `label` of low must be a string'],
    ['list.withFields({ high: {},\nlow: { value: 1 } })', 'low can\'t set `value`, which is the code'],
    ['list.withFields({ high: {},\nlow: "Low" })', 'low needs an object of fields'],
    ['list.withFields({ high: {},\nlow: () => 1 })', 'low needs an object of fields'],
    ['const looks = { low: { label: 1 }, high: {} }\nlist.withFields(looks)', 'the `label` of low must be a string'],
    ['const looks = { low: {}, high: {}, gone: {} }\nlist.withFields(looks)', 'no code is gone'],
    ['list.withFields({})', 'low, high'],
    ['list.withFallback({ tone: "grey",\nlabel: 1 })', 'the `label` of the fallback must be a string'],
    ['list.withFallback({ label: "?",\ntoen: "grey" })', 'no row has `toen`'],
    ['list.withFallback({ toen: JSON.parse("1") })', 'no row has `toen`'],
    ['list.withFallback({} as Record<string, never>)', 'no row has'],
    ['list.withFallback({\nvalue: "low" })', 'the fallback can\'t set `value`'],
    ['ltrl(["a", 1])', 'codes are all of one type, but 1 differs'],
    ['ltrl([])', 'a list has at least one member'],
    ['ltrl({})', 'a list has at least one member'],
    ['ltrl(new Date())', 'a literal is a string, a number, a boolean or a list'],
    ['ltrl(1n)', 'write a bigint as a string'],
    ['ltrl({ A: "a", Null: null })', '`Null` is no code, so take it out'],
    ['ltrl({ A: "a", parse: (text: string) => text })', '`parse` is no code, so take it out'],
    ['ltrl({ image: ["png"] })', '`image` is no string, number or option'],
    [`ltrl([${option('a')}, ${option('b').replace('label', 'lable')}, ${option('c')}])`, 'only some options have `lable`'],
    [`ltrl({ a: { tone: "red" }, b: { tone: "red" }, c: {}, d: { tone: "red" } })`, 'only some options have `tone`'],
    [`ltrl([${option('a', ', icon: () => 1')}, ${option('b', ', icon: () => 2')}])`, '`icon` is not JSON'],
    ['ltrl([{ key: "a", label: 1 }])', '`label` is the label, and must be a string'],
    ['ltrl([{ iso: "en" }])', 'every option needs a `key`'],
    ['ltrl([{ key: "a" }, { key: 2 }])', '2 differs from others'],
    ['ltrl({ $data: ["a"], lable: false })', '`lable` is not a setting'],
    ['ltrl({ $data: ["a"], stored: false })', 'the setting `stored`'],
    ['ltrl({ $data: [{ id: 1 }], code: "iso" })', 'a setting names `iso`, which no option has'],
    ['ltrl({ $data: ["a", "b"], flags: ["a"] })', 'b has no bit in `flags`'],
    ['ltrl({ $data: ["a"], removed: ["a"] })', 'a is renamed or removed, but still in the list'],
    ['ltrl({ $data: ["ADMIN"], of: Role })', 'the list lacks USER, which `of` has'],
    ['ltrl({ $data: ["a"], kind: "constant", label: false })', 'a constant takes no `label`'],
  ])('%j', (code, cause) => {
    const errors = typeErrorsOf(LIST + code)
    expect(errors).toEqual([{ line: code.split('\n').at(-1), message: expect.stringContaining(cause) }])
    expect(errors[0].message.length).toBeLessThanOrEqual(400)
  })

  it('but a part that is typed `any` is left to the check at run time', () => {
    const settings = ['renamed', 'removed', 'flags', 'of', 'messages', 'stored', 'kind', 'code', 'label', 'optional']
    const values = [...settings.map(name => `{ $data: [{ id: 1 }], ${name}: x }`), '{ $data: x, label: false }', '{ $data: [x], stored: true }', '[x, x]', '{ a: x }', '[{ id: x, label: x }]', 'x']
    expect(typeErrorsOf(`declare const x: any\n${values.map(value => `ltrl(${value})`).join('\n')}`)).toEqual([])
  })

  it('and an array is no set of fields', () => {
    expect(typeErrorsOf(`${LIST}list.withFields([{}, {}])`)).toEqual([{ line: 'list.withFields([{}, {}])', message: expect.stringContaining('OnlyCodes<') }])
  })
})

it.each([
  ['show(toned, "piad")', /^Argument of type '"piad"' is not assignable/],
  ['show(toned.withFallback({ tone: "grey" }), "piad")', /^Argument of type '"piad"' is not assignable/],
  ['show(ltrl(["paid"]), "paid")', /Property 'tone' is missing/],
  ['show(toned.withFallback(), "paid")', /Types of property 'tone' are incompatible/],
])('a function that takes any list refuses %s', (line, message) => {
  const before = `declare function show<Code>(list: LtrlList<Code, { tone: string }>, code: NoInfer<Code>): void
    const toned = ltrl(["paid", "void"]).withFields({ paid: { tone: "green" }, void: { tone: "red" } })\n`
  expect(typeErrorsOf(before + line)).toEqual([{ line, message: expect.stringMatching(message) }])
})

it.each([
  ['list.withFields({ ▮ })', ['draft', 'paid']],
  ['list.withFields({ d▮ })', ['draft', 'paid']],
  ['list.withFields({ draft: {}, pa▮ })', ['paid']],
  ['list.withFallback({ ▮ })', ['color', 'label']],
  ['list.withFallback({ label: "?", co▮ })', ['color']],
])('an editor completes %s', (line, names) => {
  const offered = completionsIn(`const list = ltrl([{ key: "draft", color: "grey" }, { key: "paid", color: "green" }])\n${line}`)
  // The editor also lists the text of the error for the unfinished name, in quotes.
  expect(offered.filter(name => !/^['"]no /.test(name))).toEqual(names)
})
