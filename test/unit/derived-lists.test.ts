import fc from 'fast-check'
import { ltrl, ltrlCodec, ltrlFlags } from 'nuxt-ltrl/core'
import { expect, it, vi } from 'vitest'
import { runs } from '../support/runs.ts'

const text = fc.oneof(fc.string({ maxLength: 3 }), fc.constantFrom('__proto__', 'toString', 'true', '1', 'value'))
const number = fc.integer({ min: -2, max: 8 })
const codesOf = code => fc.uniqueArray(code, { minLength: 1, maxLength: 5 })
const toOptions = codes => codes.map((key, index) => ({ key, label: `L${index}`, tags: [index], ...index === 1 && { deprecated: true } }))
const data = fc.oneof(
  ...[text, number].flatMap(code => [
    fc.array(code, { minLength: 1, maxLength: 5 }),
    fc.array(code, { minLength: 1, maxLength: 5 }).map(codes => Object.fromEntries(codes.map((each, index) => [`K${index}`, each]))),
  ]),
  ...[text, number, fc.boolean()].map(code => codesOf(code).map(toOptions)),
)
const field = fc.oneof(fc.integer(), fc.constant(undefined), fc.constant(0).map(() => ({ own: [] })), fc.constant(() => {}))
const fields = fc.record({ label: text, icon: field, tags: field, deprecated: fc.boolean() }, { requiredKeys: [], noNullPrototype: true })
const step = fc.oneof(
  fc.record({ method: fc.constant('withFields'), entries: fc.array(fields, { minLength: 5, maxLength: 5 }) }),
  fc.record({ method: fc.constant('withFallback'), fallback: fields }),
  fc.record({ method: fc.constantFrom('pick', 'omit'), keeps: fc.array(fc.boolean(), { minLength: 5, maxLength: 5 }) }),
)

function outcome(action) {
  try {
    return action()
  }
  catch (error) {
    return `${error.code}: ${error.message}`
  }
}

/** All that a list says, but for its rows. */
function answersOf(list, inputs) {
  const methods = ['eval', 'has', 'parse', 'tryParse', 'indexOf', 'at', 'evalKey', 'resolve', 'keyOf'].filter(name => name in list)
  const { validate, jsonSchema } = list['~standard']
  return {
    facts: [list.kind, list.value, list.codes, list.size, list.keys, [...list], list.clone(), String(list), JSON.stringify(list)],
    fields: [list.pluck?.('tags'), list.pluck?.('icon'), list.findBy?.('label', 'L0'), list.asLabels?.().options({ keep: 'old' })],
    schemas: [jsonSchema.input(), jsonSchema.output()],
    byInput: inputs.map(input => [
      ...methods.map(name => outcome(() => list[name](input))),
      outcome(() => list.match(input, { _: member => member })),
      outcome(() => ltrlFlags(list).of(input).bits),
      outcome(() => ltrlCodec({ list }).decode({ list: input })),
      validate(input),
      inputs.map(other => list.compare(input, other)),
    ]),
  }
}

it('a derived list answers as its source does in all but its rows, which have what was given', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  fc.assert(fc.property(data, fc.array(step, { maxLength: 5 }), fc.array(fc.oneof(text, number, fc.constant(null)), { maxLength: 3 }), ($data, steps, others) => {
    const { codes } = ltrl($data)
    let source = ltrl({ $data, flags: 'position', renamed: [{ from: 'older', to: codes[0] }] })
    let derived = source
    let fallback
    const given = new Map()

    for (const { method, entries, keeps, fallback: next } of steps) {
      if (method === 'withFallback') derived = derived.withFallback(fallback = next)
      else if (method === 'withFields') {
        derived = derived.withFields(Object.fromEntries(source.codes.map((code, index) => [code, entries[index]])))
        source.codes.forEach((code, index) => given.set(code, { ...given.get(code), ...entries[index] }))
      }
      else {
        const named = source.codes.filter((_, index) => (keeps[index] || index === source.size - 1) === (method === 'pick'));
        [source, derived] = [source, derived].map(list => list[method](...named))
      }
    }

    const inputs = [...codes, ...codes.map(String), 'older', ...others]
    expect(answersOf(derived, inputs)).toStrictEqual(answersOf(source, inputs))

    const rowOf = (input) => {
      const own = source.get(input)
      return own ? { ...own, ...given.get(own.value) } : fallback && { value: input, label: `${input ?? ''}`, ...fallback }
    }
    for (const input of inputs) {
      const row = rowOf(input)
      expect(derived.get(input)).toStrictEqual(row)
      expect(derived.get(input)?.icon).toBe(row?.icon)
      const isExtra = row && !source.get(input) && input !== '' && input !== null
      const offered = source.codes.map(rowOf).filter(each => !each.deprecated || each.value === source.tryParse(input))
      expect(derived.options({ keep: input })).toStrictEqual([...offered, ...isExtra ? [row] : []])
    }
    expect(source.codes.map(derived.label)).toEqual(source.codes.map(code => rowOf(code).label))
    expect([...given.values()].some(({ icon }) => icon?.own && Object.isFrozen(icon))).toBe(false)
  }), runs(20261225, 300))
  expect(warn.mock.calls.flat().filter(message => message.includes('withFields'))).toEqual([])
})
