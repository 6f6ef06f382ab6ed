import { describe, expect, it } from 'vitest'
import { formatFaults } from '../../src/model/fault.ts'
import { buildModel } from '../../src/model/model.ts'
import { resolveSettings } from '../../src/settings.ts'
import { modelOf } from '../support/model.ts'

const faultsOf = value => modelOf({ x: value }).faults.map(({ path, found }) => `${path}: ${found}`)
const nested = depth => depth ? [nested(depth - 1)] : 1
const numbers = length => Array.from({ length }, (_, index) => index)

describe('faults', () => {
  const cycle = { key: 1 }
  cycle.self = cycle

  it.each([
    ['null', null, ['x: null']],
    ['undefined', undefined, ['x: undefined']],
    ['NaN', Number.NaN, ['x: NaN']],
    ['Infinity', [1, Infinity], ['x[1]: Infinity']],
    ['a bigint', 1n, ['x: a bigint']],
    ['a date', new Date(0), ['x: an instance of Date']],
    ['a map in a field', [{ key: 1, map: new Map() }], ['x[0].map: an instance of Map']],
    ['a function in a field', [{ key: 1, run() {} }], ['x[0].run: a function']],
    ['a symbol key', { a: 'A', [Symbol('s')]: 'B' }, ['x: a symbol key']],
    ['a hole', Object.assign([], { 0: 'a', 2: 'c' }), ['x[1]: undefined']],
    ['an empty array', [], ['x: 0 members']],
    ['an empty object', {}, ['x: 0 members']],
    ['a mixed tuple', [1, 'a', 'b'], ['x[0]: 1']],
    ['booleans in a tuple', [true], ['x[0]: true']],
    ['a mixed enum', { 'a': 1, 'b c': 'B' }, ['x["b c"]: "B"']],
    ['a list of lists', [['a']], ['x[0]: an array']],
    ['text among options', [{ key: 'a' }, 'b'], ['x[1]: "b"']],
    ['a cycle', [cycle], ['x[0].self: a cycle']],
    ['no identifier', [{ label: 'a' }], ['x[0]: no identifier']],
    ['a repeated identifier', [{ id: 1 }, { id: 2 }, { id: 1 }], ['x[2].id: 1, a repeat of x[0].id']],
    ['mixed identifiers', [{ key: 1 }, { key: '2' }], ['x[1].key: "2"']],
    ['a null identifier', [{ key: null }], ['x[0].key: null']],
    ['a label that is no string', [{ key: 1, label: 1 }], ['x[0].label: 1']],
    ['a typo', [{ key: 1, label: 'a' }, { key: 2, lable: 'b' }], ['x[1].lable: a stray field', 'x[1].label: a missing field']],
    ['a typo in the first option', [{ key: 1, lable: 'a' }, { key: 2, label: 'b' }, { key: 3, label: 'c' }], ['x[0].lable: a stray field', 'x[0].label: a missing field']],
    ['a key beside a property name', { A: { key: 'B' } }, ['x.A.key: "B"']],
    ['too many members', numbers(50_001), ['x: 50001 members']],
    ['too deep', [{ key: 1, deep: nested(31) }], [`x[0].deep${'[0]'.repeat(30)}: nesting more than 32 deep`]],
  ])('%s', (_, value, faults) => {
    expect(faultsOf(value)).toEqual(faults)
  })

  it('accepts what is at a limit, shared or optional', () => {
    const shared = { a: null }
    const values = [numbers(50_000), [{ key: 1, deep: nested(30) }], [{ key: 1, shared, disabled: true }, { shared, key: 2, deprecated: 'Use 1' }], Object.assign(Object.create(null), { a: 1 })]
    expect(values.flatMap(faultsOf)).toEqual([])
  })

  it('stops at shared references that stand for billions of values', () => {
    const bomb = numbers(29).reduce(inner => [inner, inner], 1)
    expect(faultsOf([{ key: 1, bomb }])).toEqual(['x: more than 8000000 values'])
  })

  it('reads each value a fixed number of times, however long the list', () => {
    function readsPerOption(length) {
      let reads = 0
      modelOf({ x: numbers(length).map(key => new Proxy({ key, label: 'Same' }, { get: (option, field) => (reads++, option[field]) })) })
      return reads / length
    }
    expect(readsPerOption(5000)).toBeLessThanOrEqual(readsPerOption(50))
  })

  it('counts the faults of one literal past 200', () => {
    expect(faultsOf(numbers(1000).map(key => ({ key, label: key }))).slice(199)).toEqual(['x[199].label: 199', 'x: 800 more faults'])
  })

  it('gives all faults in one message, each with source, path, finding and mend', () => {
    const { faults } = buildModel([
      { key: 'pay_mode', value: 1, source: 'a.ts', replaced: [] },
      { key: 'payMode', value: [], source: 'b.json', replaced: [] },
    ])
    expect(formatFaults(faults)).toBe(`nuxt-ltrl found 2 faults:
- b.json: payMode: found 0 members. Give it 1 to 50000.
- b.json: payMode: found the type name LtrlPayMode, which "pay_mode" in a.ts also gives. Rename one of them.`)
  })
})

it('settings fall back to their defaults, and a bad one is a fault', () => {
  const faults = []
  expect(resolveSettings({ server: true, delivery: 'bundled', dirs: 'x', dir: undefined }, faults)).toEqual({ delivery: 'runtimeConfig', server: true, dir: 'ltrl' })
  expect(faults.map(({ path, found }) => `${path}: ${found}`)).toEqual(['ltrlOptions.delivery: "bundled"', 'ltrlOptions.dirs: an unknown setting'])
})
