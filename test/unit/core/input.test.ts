import { defineCerealConfig } from 'nuxt-ltrl/cereal/config'
import { defineLtrlConfig } from 'nuxt-ltrl/config'
import { ltrl } from 'nuxt-ltrl/core'
import { describe, expect, expectTypeOf, it } from 'vitest'
import { faultOf } from './fault'

describe('ltrl', () => {
  it('infers exact types without as const', () => {
    expectTypeOf(ltrl(7).value).toEqualTypeOf<7>()
    expectTypeOf(ltrl(['a', 'b']).value).toEqualTypeOf<readonly ['a', 'b']>()
    expectTypeOf(ltrl([{ value: 'a', tags: [1] }]).value).toEqualTypeOf<readonly [{ readonly value: 'a', readonly tags: readonly [1] }]>()
    const numbered = ltrl({ 1: 'a', 2: 'b' })
    expect([numbered.keys, numbered.resolve('2')]).toEqual([['1', '2'], 'b'])
    expectTypeOf(numbered.resolve('2')).toEqualTypeOf<'b'>()
  })

  it('leaves its argument untouched', () => {
    const input = [{ key: 'a', tags: ['x'] }]
    const literal = ltrl(input)
    input[0]!.tags.push('y')
    expect(literal.resolve('a').tags).toEqual(['x'])
    expectTypeOf(literal.resolve('a')).toEqualTypeOf<{ readonly key: string, readonly tags: readonly string[] }>()
  })

  it('takes the key, else the id, else the value as the identifier', () => {
    expect([ltrl([{ value: 'v', id: 'i', key: 'k' }]).codes, ltrl([{ value: 'v', id: 'i' }]).codes, ltrl([{ value: 'v' }]).codes]).toEqual([['k'], ['i'], ['v']])
    expect(ltrl([{ key: 'k', id: 'i', value: 5 }]).options()).toStrictEqual([{ value: 'k', label: 'K', id: 'i' }])
  })

  it('treats inherited names as ordinary text', () => {
    const names = ltrl(['toString', '__proto__'])
    expect(names.match('toString', { _: () => 'rest' } as never)).toBe('rest')
    expect(Object.keys(ltrl(JSON.parse('{ "__proto__": "a" }') as Record<string, string>).clone())).toEqual(['__proto__'])
  })

  it.each([
    ['darkRed', 'Dark Red'], ['dark-red', 'Dark Red'], ['DARK_RED', 'Dark Red'], ['a', 'A'], ['4K', '4K'], ['A-', 'A-'], ['青', '青'], ['élanVital', 'Élan Vital'], ['_', '_'],
  ])('labels %s as %s', (code, label) => {
    expect(ltrl([code]).label(code)).toBe(label)
  })

  it('keeps an error short however long the list or the input', () => {
    const long = ltrl(Array.from({ length: 50_000 }, (_, index) => `${index}${'x'.repeat(100)}`))
    const fault = faultOf(() => long.parse('y'.repeat(1_000_000)))
    expect(fault).toContain('and 49994 more')
    expect(fault.length).toBeLessThan(400)
    expect(faultOf(() => long.parse(Object.create(null)))).toContain('an object is not a code')
  })

  it('refuses malformed data, as a type and at run time', () => {
    // @ts-expect-error the list is mixed
    expect(faultOf(() => ltrl(['a', 1]))).toBe('INVALID_LITERAL: value[1]: found 1. Use a string: codes are all strings or all numbers.')
    // @ts-expect-error the list is empty
    expect(faultOf(() => ltrl([]))).toMatch(/^INVALID_LITERAL: value: found 0 members/)
  })
})

describe('defineLtrlConfig', () => {
  it('returns its input frozen, with literal types kept', () => {
    const input = { list: [{ key: 1, tags: ['a'] }] }
    expect(defineLtrlConfig(input)).toBe(input)
    expect([input, input.list, input.list[0]!.tags].every(Object.isFrozen)).toBe(true)
    const config = defineLtrlConfig({
      foo: 'a',
      bar: [1, 2],
      qux: [{ id: 1, icon: null }, { id: 2, icon: 'x', disabled: true }],
      keyed: { A: { label: 'a' } },
      more: base => [...base, 'xl'],
    })
    expectTypeOf(config.foo).toEqualTypeOf<'a'>()
    expectTypeOf(config.bar).toEqualTypeOf<readonly [1, 2]>()
    expectTypeOf(config.qux[0]).toEqualTypeOf<{ readonly id: 1, readonly icon: null }>()
  })

  it('takes rows typed by an interface', () => {
    interface Row { key: string, tags: string[], disabled?: boolean }
    const rows: Row[] = [{ key: 'a', tags: [] }]
    expectTypeOf(defineLtrlConfig({ rows }).rows).toEqualTypeOf<Row[]>()
  })

  it('makes each malformed entry a type error, and leaves the message to the build', () => {
    const configs = [
      // @ts-expect-error mixed tuple
      defineLtrlConfig({ a: ['a', 1] }),
      // @ts-expect-error mixed enum
      defineLtrlConfig({ a: { x: 'a', y: 1 } }),
      // @ts-expect-error empty array
      defineLtrlConfig({ a: [] }),
      // @ts-expect-error empty object
      defineLtrlConfig({ a: {} }),
      // @ts-expect-error null as an entry
      defineLtrlConfig({ a: null }),
      // @ts-expect-error a date as an entry
      defineLtrlConfig({ a: new Date() }),
      // @ts-expect-error a date in a field
      defineLtrlConfig({ a: [{ key: 1, at: new Date() }] }),
      // @ts-expect-error a stray field
      defineLtrlConfig({ a: [{ key: 1, label: 'a' }, { key: 2, lable: 'b' }] }),
      // @ts-expect-error no identifier
      defineLtrlConfig({ a: [{ label: 'a' }] }),
      // @ts-expect-error mixed identifiers
      defineLtrlConfig({ a: [{ key: 1 }, { key: 'b' }] }),
      // @ts-expect-error a label that is no string
      defineLtrlConfig({ a: [{ key: 1, label: 2 }] }),
      // @ts-expect-error a list of lists
      defineLtrlConfig({ a: [['a']] }),
      // @ts-expect-error an option without a label
      defineCerealConfig({ options: { a: [{ key: 1 }] } }),
    ]
    expect(configs.every(Object.isFrozen)).toBe(true)
  })
})
