import { defineCerealConfig } from 'nuxt-ltrl/cereal/config'
import { defineLtrlConfig } from 'nuxt-ltrl/config'
import { ltrl } from 'nuxt-ltrl/core'
import { describe, expect, expectTypeOf, it, vi } from 'vitest'
import { errorOf } from './error'

describe('ltrl', () => {
  it('infers exact types without as const', () => {
    expectTypeOf(ltrl(7).value).toEqualTypeOf<7>()
    expectTypeOf(ltrl(['a', 'b']).value).toEqualTypeOf<readonly ['a', 'b']>()
    expectTypeOf(ltrl([{ value: 'a', tags: [1] }]).value).toEqualTypeOf<readonly [{ readonly value: 'a', readonly tags: readonly [1] }]>()
    const numbered = ltrl({ 1: 'a', 2: 'b' })
    expect([numbered.keys, numbered.resolve('2')]).toEqual([['1', '2'], 'b'])
    expectTypeOf(numbered.resolve('2')).toEqualTypeOf<'b'>()
  })

  it('reads an object with `$data` as the long form, with no setting too', () => {
    const lists = [ltrl({ $data: { Admin: 'ADMIN' } }), ltrl({ $data: ['a'] }), ltrl({ $data: 'a' }), ltrl({ $data: { $data: 'a' } })] as const
    expect(lists.map(list => [list.kind, list.value])).toEqual([['enum', { Admin: 'ADMIN' }], ['tuple', ['a']], ['constant', 'a'], ['enum', { $data: 'a' }]])
    expectTypeOf(lists).toEqualTypeOf([ltrl({ Admin: 'ADMIN' }), ltrl(['a']), ltrl('a'), lists[3]] as const)
    expectTypeOf(lists[3].value).toEqualTypeOf<{ readonly $data: 'a' }>()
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

  it('warns once when eval on a congruent is given a code that is typed `unknown`', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const list = ltrl([{ key: 'a' }])
    expect([list.eval('other' as unknown), warn.mock.calls.length, list.eval('a' as unknown), list.eval('a' as unknown)]).toEqual([false, 0, false, false])
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/`eval` on this literal .* use `has`/)]])
    warn.mockRestore()
  })

  it('treats inherited names as ordinary text', () => {
    const names = ltrl(['toString', '__proto__'])
    expect(names.match('toString', { _: () => 'rest' } as never)).toBe('rest')
    expect(Object.keys(ltrl(JSON.parse('{ "__proto__": "a" }') as Record<string, string>).clone())).toEqual(['__proto__'])
  })

  it('keeps an error short however long the list or the input', () => {
    const long = ltrl(Array.from({ length: 50_000 }, (_, index) => `${index}${'x'.repeat(100)}`))
    const error = errorOf(() => long.parse('y'.repeat(1_000_000)))
    expect(error).toContain('and 49994 more')
    expect(error.length).toBeLessThan(1000)
    expect(errorOf(() => long.parse(Object.create(null)))).toContain('an object is not a code')
  })

  it('shows long codes whole, so that no two read alike', () => {
    const types = ['wordprocessingml.document', 'spreadsheetml.sheet'].map(end => `application/vnd.openxmlformats-officedocument.${end}`)
    expect(errorOf(() => ltrl(types).parse(`${types[1]}s`))).toContain(`"${types[1]}s" is not a code of this literal. Choices: "${types[1]}", "${types[0]}".`)
  })

  it('refuses malformed data, as a type and at run time', () => {
    // @ts-expect-error the list is mixed
    expect(errorOf(() => ltrl(['a', 1]))).toBe('INVALID_LITERAL: `value[1]` is 1, but other members are strings. '
      + 'Correct it, or say how to read it: { $data, code, label, optional, kind }.')
    // @ts-expect-error the list is empty
    expect(errorOf(() => ltrl([]))).toMatch(/^INVALID_LITERAL: `value` has 0 members/)
    // @ts-expect-error there is no code
    expect(errorOf(() => ltrl([{ iso: 'en', name: 'English' }]))).toContain('`value` has no `key`, `id` or `value`')
  })

  it('refuses a setting that is unknown or does not fit, as a type and at run time', () => {
    const $data = [{ id: 1, name: 'a', size: 2 }, { id: 2, name: 'b', size: 2, note: 'c' }] as const
    const errors = [
      // @ts-expect-error `other` is not a setting
      () => ltrl({ $data: { a: 1 }, other: { a: 2 } }),
      // @ts-expect-error a constant has no fields
      () => ltrl({ $data: 'a', code: 'b' }),
      // @ts-expect-error `lable` is not a setting
      () => ltrl({ $data: ['a'], lable: false }),
      // @ts-expect-error a tuple has no fields
      () => ltrl({ $data: ['a'], code: 'id' }),
      // @ts-expect-error an enum has no fields
      () => ltrl({ $data: { a: 1 }, optional: true }),
      // @ts-expect-error `label` is never true
      () => ltrl({ $data: ['a'], label: true }),
      // @ts-expect-error the one kind to ask for is 'constant'
      () => ltrl({ $data: ['a'], kind: 'tuple' }),
      // @ts-expect-error a constant has no labels
      () => ltrl({ $data: ['a'], kind: 'constant', label: false }),
      // @ts-expect-error no option has `iso`
      () => ltrl({ $data, optional: true, code: 'iso' }),
      // @ts-expect-error no option has `nose`
      () => ltrl({ $data, optional: ['note', 'nose'] }),
      // @ts-expect-error a label is a string
      () => ltrl({ $data, optional: true, label: 'size' }),
      // @ts-expect-error the code is never optional
      () => ltrl({ $data, optional: true, code: 'note' }),
      // @ts-expect-error `note` is not optional
      () => ltrl({ $data, label: 'name' }),
    ].map(errorOf)
    expect(errors.map(error => /^INVALID_LITERAL: (.*?)\. /.exec(error)![1])).toEqual([
      '`value.other` is not a setting',
      '`value.code` does not fit the data',
      '`value.lable` is not a setting',
      '`value.code` does not fit the data',
      '`value.optional` does not fit the data',
      '`value.label` does not fit the data',
      '`value.kind` does not fit the data',
      '`value.label` does not fit the data',
      '`value.code` does not fit the data',
      '`value.optional` does not fit the data',
      '`value[0].size` is 2, but a label is a string',
      '`value[0]` has no `note`, so `value[1].note` is not on every option',
      '`value[0]` has no `note`, so `value[1].note` is not on every option',
    ])
  })

  it('refuses storage settings that do not fit the codes, as a type and at run time', () => {
    const $data = ['a', 'b'] as const
    const errors = [
      // @ts-expect-error `stored` is only ever true
      () => ltrl({ $data, stored: false }),
      // @ts-expect-error text has no bits of its own
      () => ltrl({ $data, flags: 'value' }),
      // @ts-expect-error "b" has no bit
      () => ltrl({ $data, flags: ['a'] }),
      // @ts-expect-error "c" is not a code
      () => ltrl({ $data, flags: ['a', 'b', 'c'] }),
      // @ts-expect-error "a" is still in the list
      () => ltrl({ $data, removed: ['a'] }),
      // @ts-expect-error "y" is not a code
      () => ltrl({ $data, renamed: [{ from: 'x', to: 'y' }] }),
      // @ts-expect-error a rename has `from` and `to`
      () => ltrl({ $data, renamed: [{ x: 'a' }] }),
      () => ltrl({ $data, renamed: [{ from: 'x', to: 'y' }, { from: 'y', to: 'x' }] }),
      () => ltrl({ $data, flags: ['a', 'b', 'a'] }),
      () => ltrl({ $data: [1, 3], flags: 'value' }),
      () => ltrl({ $data: Array.from({ length: 54 }, (_, index) => index), flags: 'position' }),
    ].map(errorOf)
    expect(errors.map(error => /^INVALID_LITERAL: (.*?)\. /.exec(error)![1])).toEqual([
      '`value.stored` does not fit the data',
      '`value.flags` is \'value\', but "a" is not 0, a power of two or a union of members that are',
      '`value.flags` gives "b" no bit',
      '`value.flags[2]` is "c", which is not a code',
      '`value.removed[0]` is "a", but the list still has that code',
      '`value.renamed[0].to` is "y", which leads to no code',
      '`value.renamed[0]` is not a rename',
      '`value.renamed[0].to` is "y", which leads to no code',
      '`value.flags[2]` gives "a" a second bit',
      '`value.flags` is \'value\', but 3 is not 0, a power of two or a union of members that are',
      '`value.flags` needs more than the 53 bits that a number holds',
    ])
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
      long: { $data: [{ iso: 'en' }], code: 'iso' },
      built: base => ({ $data: base, label: false }),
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
      // @ts-expect-error a misspelt field
      defineLtrlConfig({ a: [{ key: 1, label: 'a' }, { key: 2, lable: 'b' }] }),
      // @ts-expect-error no identifier
      defineLtrlConfig({ a: [{ label: 'a' }] }),
      // @ts-expect-error mixed identifiers
      defineLtrlConfig({ a: [{ key: 1 }, { key: 'b' }] }),
      // @ts-expect-error a label that is no string
      defineLtrlConfig({ a: [{ key: 1, label: 2 }] }),
      // @ts-expect-error a list of lists
      defineLtrlConfig({ a: [['a']] }),
      // @ts-expect-error an unknown setting
      defineLtrlConfig({ a: { $data: ['a'], lable: false } }),
      // @ts-expect-error an option without a label
      defineCerealConfig({ options: { a: [{ key: 1 }] } }),
    ]
    expect(configs.every(Object.isFrozen)).toBe(true)
  })
})

it('`messages` needs a place for the code', () => {
  expect(ltrl({ $data: ['a'], messages: 'tags.{code}' }).value).toEqual(['a'])
  // @ts-expect-error there is no `{code}`
  expect(errorOf(() => ltrl({ $data: ['a'], messages: 'tags' }))).toMatch(/^INVALID_LITERAL: `value.messages` does not fit/)
})
