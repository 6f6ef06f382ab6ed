import { describe, expect, it } from 'vitest'
import { formatErrors } from '../../src/model/issue.ts'
import { buildModel } from '../../src/model/model.ts'
import { ltrl } from '../../src/runtime/index.ts'
import { resolveSettings } from '../../src/settings.ts'
import { modelOf } from '../support/model.ts'
import { applyHint, REFUSED } from '../support/refused.ts'

const messagesOf = value => modelOf({ x: value }).errors.map(error => error.message)
const problemsOf = value => messagesOf(value).map(message => message.split('. ')[0])
const warningsOf = value => modelOf({ x: value }).warnings.map(warning => warning.message)
const nested = depth => depth ? [nested(depth - 1)] : 1
const numbers = length => Array.from({ length }, (_, index) => index)

describe('errors', () => {
  const cycle = { key: 1 }
  cycle.self = cycle

  it.each([
    [null, '`x` is null'],
    [undefined, '`x` is undefined'],
    [Number.NaN, '`x` is NaN'],
    [[1, Infinity], '`x[1]` is Infinity'],
    [1n, '`x` is a bigint'],
    [new Date(0), '`x` is an instance of Date'],
    [[{ key: 1, map: new Map() }], '`x[0].map` is an instance of Map'],
    [[{ key: 1, run() {} }], '`x[0].run` is a function'],
    [{ a: 'A', [Symbol('s')]: 'B' }, '`x` has a symbol key'],
    [Object.assign([], { 0: 'a', 2: 'c' }), '`x[1]` is undefined'],
    [[], '`x` has 0 members, but a list has 1 to 50000'],
    [{}, '`x` has 0 members, but a list has 1 to 50000'],
    [[1, 'a', 'b'], '`x[0]` is 1, but other members are strings'],
    [[true], '`x[0]` is true, but a list holds strings, numbers or options'],
    [{ 'a': 1, 'b c': 'B' }, '`x["b c"]` is "B", but other members are numbers'],
    [{ 0: 'A', A: 0, B: 'b' }, '`x.B` is "b", but other members are numbers'],
    [[['a']], '`x[0]` is an array, but a list holds strings, numbers or options'],
    [[{ key: 'a' }, 'b'], '`x[1]` is "b", but other members are options'],
    [[cycle], '`x[0].self` contains itself'],
    [[{ label: 'a' }], '`x` has no `key`, `id` or `value`'],
    [[{ id: 1 }, { id: 2 }, { id: 1 }], '`x[2].id` is 1, but `x[0]` has that code'],
    [[{ key: 1 }, { key: '2' }], '`x[1].key` is "2", but other codes are numbers'],
    [[{ key: null }], '`x[0].key` is null, but a code is a scalar'],
    [[{ key: 1, label: 1 }], '`x[0].label` is 1, but a label is a string'],
    [[{ key: 1, label: 'a' }, { key: 2, lable: 'b' }], '`x[1]` has `lable`, but `x[0]` has `label`'],
    [[{ key: 1, lable: 'a' }, { key: 2, label: 'b' }, { key: 3, label: 'c' }], '`x[0]` has `lable`, but `x[1]` has `label`'],
    [[{ kye: 1 }, { key: 2 }], '`x[1]` has `key`, but `x[0]` has `kye`'],
    [[{ key: 1, a: 1 }, { key: 2 }], '`x[1]` has no `a`, so `x[0].a` is not on every option'],
    [{ A: { key: 'B' } }, '`x.A.key` is "B", but the property name is the key'],
    [numbers(50_001), '`x` has 50001 members, but a list has 1 to 50000'],
    [[{ key: 1, deep: nested(31) }], `\`x[0].deep${'[0]'.repeat(30)}\` is nested more than 32 deep`],
    [{ $data: ['a'], toString: true }, '`x.toString` is not a setting'],
    [{ $data: ['a'], label: undefined }, '`x.label` is undefined'],
  ].map(([value, problem]) => [problem, value]))('%s', (problem, value) => {
    expect(problemsOf(value)).toEqual([problem])
  })

  it.each([
    [{ General: Number('264454000038134081'), News: Number('264454000038134082') }, '`x.General`'],
    [[1, -(2 ** 53)], '`x[1]`'],
    [[{ id: Number('264454000038134081') }, { id: Number('264454000038134082') }], '`x[0].id`'],
    [{ $data: [{ snowflake: 1e21 }], code: 'snowflake' }, '`x[0].snowflake`'],
    [[264454000038134081n], '`x[0]`'],
    [[{ id: 1, big: 1n }], '`x[0].big`'],
  ])('says to write a whole number that is too large as a string, and shows no rounded one: %#', (value, path) => {
    const expected = /^\S+ is a (?:whole number too large for JavaScript to hold exactly|bigint)\.(?: The same goes for \S+)? Write it as a string\.$/
    expect(messagesOf(value)).toEqual([expect.stringMatching(expected)])
    expect(messagesOf(value)[0].split(' ')[0]).toBe(path)
    expect(() => ltrl(value)).toThrow(expected)
  })

  it('refuses such a constant or removed code too, and leaves other numbers alone', () => {
    expect(messagesOf(6.022e23)).toEqual([expect.stringMatching(/Write it as a string\. .* \{ \$data: 6\.022e\+23, kind: 'constant' \}$/)])
    expect(() => ltrl({ $data: ['a'], removed: [2 ** 60] })).toThrow('`value.removed[0]` is a whole number too large')
    const others = [{ $data: 6.022e23, kind: 'constant' }, [Number.MAX_SAFE_INTEGER, 0.1], [{ id: 1, mass: 5.97e24 }], { $data: [2 ** 60], kind: 'constant' }]
    expect(others.flatMap(messagesOf)).toEqual([])
  })

  it('says what a setting that does not fit would take', () => {
    expect([{ $data: [{ id: 1, iso: 'a' }], code: 'isa' }, { $data: ['a'], kind: 'constant', label: false }].flatMap(messagesOf)).toEqual([
      '`x.code` does not fit the data. It names the field that holds each option\'s code. The fields are `id`, `iso`.',
      '`x.label` does not fit the data. A constant takes no other setting, so remove it.',
    ])
  })

  it('accepts what is at a limit, shared or optional', () => {
    const shared = { a: null }
    const values = [
      numbers(50_000),
      [{ key: 1, deep: nested(30) }],
      [{ key: 1, shared, disabled: true }, { shared, key: 2, deprecated: 'Use 1' }],
      Object.assign(Object.create(null), { a: 1 }),
    ]
    expect(values.flatMap(problemsOf)).toEqual([])
  })

  it('stops at shared references that stand for billions of values', () => {
    const bomb = numbers(29).reduce(inner => [inner, inner], 1)
    expect(problemsOf([{ key: 1, bomb }])).toEqual(['`x` holds more than 8000000 values'])
  })

  it('reads each value a fixed number of times, however long the list', () => {
    function readsPerOption(length) {
      let reads = 0
      const get = (option, field) => (reads++, option[field])
      modelOf({ x: numbers(length).map(key => new Proxy({ key, label: 'Same' }, { get })) })
      return reads / length
    }
    expect(readsPerOption(5000)).toBeLessThanOrEqual(readsPerOption(50))
  })

  it('tells a mistake once, however many rows have it', () => {
    expect(messagesOf(numbers(1000).map(key => ({ key, label: key })))).toEqual([
      '`x[0].label` is 0, but a label is a string. '
      + 'The same goes for `x[1].label`, `x[2].label`, `x[3].label`, `x[4].label`, `x[5].label` and 994 more. '
      + 'Correct it, or allow it: { $data: [...], label: false }',
    ])
    expect(messagesOf(Object.fromEntries(numbers(20).map(index => [`s${index}`, [1, 'a', true, [], {}][index % 5]])))).toHaveLength(1)
  })

  it('gives all errors in one message, each with its source', () => {
    const { errors } = buildModel([
      { key: 'pay_mode', data: 1, source: 'a.ts', replaced: [] },
      { key: 'payMode', data: null, source: 'b.json', replaced: [] },
    ])
    expect(formatErrors(errors)).toBe(`2 errors in your literals:
- b.json: \`payMode\` is null. Give it a value, or remove it.
- b.json: \`payMode\` and \`pay_mode\` in a.ts both give the type \`LtrlPayMode\`. Rename one of them.`)
  })
})

it.each(Object.entries(REFUSED))('the settings that a refusal prints admit the data: %s', (_, [value, settings]) => {
  const messages = messagesOf(value)
  expect(messages).toEqual([expect.stringContaining(`, ${settings} }`)])
  expect(messagesOf(applyHint(messages[0], value))).toEqual([])
})

describe('warnings', () => {
  const days = { Sunday: { value: 0, label: 'Sun' }, Monday: { value: 1, label: 'Mon' } }
  const groups = [{ id: 1, text: 'Admin' }]

  it('name the setting for a likely misreading, which still reads as it did', () => {
    expect(warningsOf(days)).toEqual([
      '`x` takes its codes from `key`, so `options()` and `parse()` pass over each `value`. '
      + 'If that is meant, confirm it with `code: \'key\'`. To change it, write { $data: {...}, code: \'value\' }\n'
      + '    For `code`, `value` holds 0, 1. Other fields that would do: `key` ("Sunday", "Monday"), `label` ("Sun", "Mon").',
    ])
    expect(warningsOf(groups)).toEqual([
      '`x` has `text` but no `label`, so its labels are made from its codes ("1"). '
      + 'To change it, write { $data: [...], label: \'text\' }\n    For `label`, `text` holds "Admin".',
    ])
    expect(warningsOf({ a: { value: 1, display: 'A' } })).toEqual([expect.stringContaining('code: \'value\', label: \'display\' }')])
    expect(modelOf({ days }).literals[0].members.map(member => member.code)).toEqual(['Sunday', 'Monday'])
  })

  it('are settled by any explicit setting, and spare lists that lose nothing', () => {
    const settled = [
      { $data: days, code: 'key' },
      { $data: days, code: 'value' },
      { $data: groups, label: false },
      [{ id: 1, value: 5 }, { id: 2, value: 5 }],
      [{ key: 'a', value: 'a' }],
      [{ id: 1, name: 'a', label: 'A' }],
    ]
    expect(settled.flatMap(warningsOf)).toEqual([])
  })
})

it('settings fall back to their defaults, and a bad one is an error', () => {
  const errors = []
  expect(resolveSettings({ server: true, delivery: 'bundled', dirs: 'x', dir: undefined }, errors))
    .toEqual({ delivery: 'runtimeConfig', server: true, dir: 'ltrl' })
  expect(errors.map(({ message }) => message.split('. ')[0]))
    .toEqual(['`ltrlOptions.delivery` is "bundled"', '`ltrlOptions.dirs` is not a setting'])
})
