// Runs twice: here on `ltrl()`, and in a Nuxt app whose ./subjects calls the composables.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import { describe, expect, expectTypeOf, it } from 'vitest'
import { errorOf } from './error'
import { samples } from './samples'
import { bar, baz, flag, foo, fruit, plans, qux, rights, steps } from './subjects'

type Bar = 'primary' | 'secondary' | 'darkRed'
type One = { readonly key: 1, readonly label: 'One' }
type Two = { readonly key: 2, readonly label: 'Two' }
type Plan = typeof samples.plans[number]

const unknown = (value: unknown): unknown => value

describe('every kind', () => {
  it('kind and value', () => {
    expect([foo.kind, bar.kind, baz.kind, qux.kind, fruit.kind]).toEqual(['constant', 'tuple', 'enum', 'congruent', 'congruent'])
    expect([foo.value, flag.value, bar.value, baz.value, plans.value]).toStrictEqual([samples.foo, false, samples.bar, samples.baz, samples.plans])
    expect(fruit.value).toStrictEqual([{ key: 'LIME', label: 'Lime' }, { key: 'FIG', label: 'Fig' }])
    expectTypeOf([foo.kind, bar.kind, baz.kind, qux.kind] as const).toEqualTypeOf<readonly ['constant', 'tuple', 'enum', 'congruent']>()
    expectTypeOf(foo.value).toEqualTypeOf<'an example string'>()
    expectTypeOf(bar.value).toEqualTypeOf<readonly ['primary', 'secondary', 'darkRed']>()
    expectTypeOf(baz.value).toEqualTypeOf<typeof samples.baz>()
    expectTypeOf(qux.value).toEqualTypeOf<readonly [One, Two]>()
    expectTypeOf(plans.value).toEqualTypeOf<typeof samples.plans>()
    expectTypeOf(fruit.resolve('FIG')).toEqualTypeOf<{ readonly key: 'FIG', readonly label: 'Fig' }>()
    expectTypeOf(bar).not.toBeAny()
  })

  it('is frozen all the way down', () => {
    const parts = [foo, bar, bar.value, bar.codes, baz.keys, plans, plans.value, plans.value[0], plans.value[0].tags, bar['~standard'], bar['~standard'].jsonSchema]
    expect(parts.filter(part => !Object.isFrozen(part))).toEqual([])
  })

  it('prints as its data', () => {
    expect([String(foo), `${flag}`, String(bar)]).toEqual(['an example string', 'false', 'primary,secondary,darkRed'])
    expect(JSON.stringify({ foo, qux })).toBe(JSON.stringify({ foo: samples.foo, qux: samples.qux }))
    expectTypeOf(qux.toJSON()).toEqualTypeOf<readonly [One, Two]>()
  })

  it('eval', () => {
    const inputs: unknown[] = ['primary', 'A', 'a', 7, '7', false, 0, 'an example string', 'toString', '__proto__', null, undefined, ['primary'], {}]
    expect(inputs.filter(foo.eval)).toEqual(['an example string'])
    expect(inputs.filter(flag.eval)).toEqual([false])
    expect(inputs.filter(bar.eval)).toEqual(['primary'])
    expect(inputs.filter(steps.eval)).toEqual([7, 0])
    expect(inputs.filter(baz.eval)).toEqual(['A'])
    expect([...inputs, 1].filter(qux.eval)).toEqual([])
    expect([{ label: 'One', key: 1 }, { key: 1, label: 'Two' }, { key: 1 }, { key: 1, label: 'One', more: 1 }].map(qux.eval)).toEqual([true, false, false, false])
    expect([plans.clone()[0], { ...plans.value[0], tags: { 0: 'new' } }].map(plans.eval)).toEqual([true, false])
    expectTypeOf(inputs.filter(foo.eval)).toEqualTypeOf<'an example string'[]>()
    expectTypeOf(inputs.filter(bar.eval)).toEqualTypeOf<Bar[]>()
    expectTypeOf(inputs.filter(baz.eval)).toEqualTypeOf<('A' | 'B')[]>()
    expectTypeOf(inputs.filter(qux.eval)).toEqualTypeOf<(One | Two)[]>()
  })

  it('has', () => {
    const inputs: unknown[] = ['primary', 'A', 'a', 1, '1', 7, '7', qux.value[0], 'write', 'edit', 'toString', null]
    expect([bar, baz, qux, steps, rights].map(list => inputs.filter(list.has))).toEqual([['primary'], ['A'], [1], [7], ['edit']])
    expect(qux.omit(1).has(1)).toBe(false)
    expectTypeOf(inputs.filter(bar.has)).toEqualTypeOf<Bar[]>()
    expectTypeOf(inputs.filter(qux.has)).toEqualTypeOf<(1 | 2)[]>()
  })

  it('clone, with exact types', () => {
    const copy = plans.clone({ exact: true })
    expect([copy, Object.isFrozen(copy[0].tags)]).toEqual([samples.plans, false])
    expectTypeOf(copy[0]).toEqualTypeOf<{ id: 'free', price: 0, tags: ['new'], icon: null }>()
    expectTypeOf(bar.clone({ exact: true })).toEqualTypeOf<['primary', 'secondary', 'darkRed']>()
    expectTypeOf(baz.clone({ exact: true })).toEqualTypeOf<{ a: 'A', inProgress: 'B', again: 'A' }>()
    expectTypeOf(flag.clone({ exact: true })).toEqualTypeOf<false>()
    expectTypeOf<ReturnType<typeof bar.clone>>().toEqualTypeOf<string[]>()
  })

  it('a field that only some options have can be read from any of them', () => {
    expect([...plans].map(plan => plan.disabled)).toEqual([undefined, true, undefined])
    expectTypeOf(plans.resolve(plans.parse('free')).disabled).toEqualTypeOf<true | undefined>()
  })

  it('clone', () => {
    const copy = plans.clone()
    expect(copy).toStrictEqual(samples.plans)
    copy[0]!.tags.push('changed')
    expect(plans.value[0].tags).toEqual(['new'])
    expect([foo.clone(), bar.clone(), baz.clone()]).toEqual([samples.foo, samples.bar, samples.baz])
    expectTypeOf(foo.clone()).toEqualTypeOf<string>()
    expectTypeOf(flag.clone()).toEqualTypeOf<boolean>()
    expectTypeOf(steps.clone()).toEqualTypeOf<number[]>()
    expectTypeOf(baz.clone()).toEqualTypeOf<{ a: string, inProgress: string, again: string }>()
    expectTypeOf(qux.clone()).toEqualTypeOf<{ key: number, label: string }[]>()
  })

  it('parse and tryParse', () => {
    expect([0, '0', '7', '-1.5'].map(steps.parse)).toEqual([0, 0, 7, -1.5])
    expect([' 7', '', '07', '7.0', null, false, [7]].map(steps.tryParse)).toEqual(Array.from({ length: 7 }))
    expect([flag.parse('false'), flag.tryParse('true'), flag.tryParse(0), qux.parse('2'), baz.tryParse('a')]).toEqual([false, undefined, undefined, 2, undefined])
    expect(errorOf(() => bar.parse('secondry'))).toMatch(/^UNKNOWN_CODE: "secondry" is not a code of .+\. Choices: "secondary", /)
    expectTypeOf(flag.parse('false')).toEqualTypeOf<false>()
    expectTypeOf(steps.parse('7')).toEqualTypeOf<0 | 7 | -1.5>()
    expectTypeOf(baz.parse('A')).toEqualTypeOf<'A' | 'B'>()
    expectTypeOf(qux.tryParse('x')).toEqualTypeOf<1 | 2 | undefined>()
  })

  it('~standard', () => {
    const { validate, jsonSchema, version, vendor } = qux['~standard']
    expect([version, vendor, validate('1'), flag['~standard'].validate(false)]).toEqual([1, 'nuxt-ltrl', { value: 1 }, { value: false }])
    expect(validate(3)).toEqual({ issues: [{ message: expect.stringContaining('Choices: 1, 2.') }] })
    expect(jsonSchema.output({ target: 'draft-07' })).toEqual({ type: 'number', enum: [1, 2] })
    expect(baz['~standard'].jsonSchema.input({ target: 'draft-2020-12' })).toEqual({ type: 'string', enum: ['A', 'B'] })
    expect(jsonSchema.input({ target: 'openapi-3.0' })).toEqual({ type: 'number', enum: [1, 2] })
    expect(errorOf(() => jsonSchema.output({ target: 'draft-99' }))).toMatch(/^UNKNOWN_TARGET: "draft-99"/)
    expectTypeOf<StandardSchemaV1.InferOutput<typeof qux>>().toEqualTypeOf<1 | 2>()
    expectTypeOf(bar).toExtend<StandardJSONSchemaV1<Bar>>()
  })
})

describe('lists', () => {
  it('codes, size and iteration', () => {
    expect([steps.codes, baz.codes, plans.codes]).toEqual([[0, 7, -1.5], ['A', 'B'], ['free', 'proPlus', 'old']])
    expect([steps.size, baz.size, qux.size]).toEqual([3, 2, 2])
    expect([[...steps], [...baz]]).toEqual([[0, 7, 7, -1.5], ['A', 'B', 'A']])
    expect([...qux][1]).toBe(qux.value[1])
    expectTypeOf(bar.codes).toEqualTypeOf<readonly [Bar, ...Bar[]]>()
    expectTypeOf(bar.size).toEqualTypeOf<number>()
    expectTypeOf([...baz]).toEqualTypeOf<('A' | 'B')[]>()
    expectTypeOf([...qux]).toEqualTypeOf<(One | Two)[]>()
  })

  it('label', () => {
    expect([bar.label('darkRed'), steps.label(-1.5), baz.label('A'), baz.label('B'), qux.label(2), plans.label('proPlus')])
      .toEqual(['Dark Red', '-1.5', 'A', 'In Progress', 'Two', 'Pro Plus'])
    // @ts-expect-error 3 is not a code
    expect(errorOf(() => qux.label(3))).toMatch(/^UNKNOWN_CODE/)
    expectTypeOf(qux.label).toEqualTypeOf<(code: 1 | 2) => string>()
  })

  it('indexOf and at', () => {
    expect([steps.indexOf(7), steps.indexOf(-1.5), qux.indexOf(2), bar.indexOf(unknown('nope') as Bar)]).toEqual([1, 3, 1, -1])
    expect([steps.at(3), baz.at(1), qux.at(-1), bar.at(3)]).toEqual([-1.5, 'B', samples.qux[1], undefined])
    expectTypeOf(qux.indexOf).toEqualTypeOf<(code: 1 | 2) => number>()
    expectTypeOf(qux.at(0)).toEqualTypeOf<One | Two | undefined>()
  })

  it('options', () => {
    expect(baz.options()).toStrictEqual([{ value: 'A', label: 'A' }, { value: 'B', label: 'In Progress' }])
    expect(qux.options({ label: row => `${row.label}/${row.value}` })).toStrictEqual([{ value: 1, label: 'One/1' }, { value: 2, label: 'Two/2' }])
    expect(plans.options()).toStrictEqual([
      { value: 'free', label: 'Free', price: 0, tags: ['new'], icon: null },
      { value: 'proPlus', label: 'Pro Plus', price: 9, tags: [], icon: 'star', disabled: true },
    ])
    expect(plans.options({ deprecated: true, filter: row => row.price === 9 }).map(row => row.value)).toEqual(['proPlus', 'old'])
    const [row] = plans.options()
    row!.label = 'Changed'
    row!.tags.pop()
    expect(plans.options()[0]).toMatchObject({ label: 'Free', tags: ['new'] })
    expectTypeOf(bar.options()).toEqualTypeOf<{ value: Bar, label: string }[]>()
    expectTypeOf(qux.options()).toEqualTypeOf<{ value: 1 | 2, label: string }[]>()
    expectTypeOf(plans.options()).toEqualTypeOf<{
      value: 'free' | 'proPlus' | 'old'
      label: string
      price: 0 | 9
      tags: ['new'] | []
      icon: 'star' | null
      disabled?: true
      deprecated?: true
    }[]>()
  })

  it('match', () => {
    const all = qux.match(qux.parse(2), { 1: () => 1, 2: option => option.label })
    const rest = bar.match('darkRed', { primary: () => 0, _: item => item })
    expect([all, rest, steps.match(-1.5, { '-1.5': () => 'low', '_': () => 'high' })]).toEqual(['Two', 'darkRed', 'low'])
    // @ts-expect-error the case for 2 is missing
    expect(errorOf(() => qux.match(2, { 1: () => 1 }))).toMatch(/^MISSING_CASE: 2 /)
    // @ts-expect-error "primry" is not a code
    expect(bar.match('primary', { primry: () => 1, _: () => 2 })).toBe(2)
    expectTypeOf(all).toEqualTypeOf<number | 'Two'>()
    expectTypeOf(rest).toEqualTypeOf<number | Bar>()
  })

  it('pick and omit', () => {
    expect([bar.pick('darkRed', 'primary').value, steps.omit(7).value, baz.pick('A').value]).toEqual([['primary', 'darkRed'], [0, -1.5], { a: 'A', again: 'A' }])
    expect([baz.omit('A').kind, qux.omit(1).kind, qux.omit(1).tryParse(1)]).toEqual(['enum', 'congruent', undefined])
    expect(qux.pick(2).resolve(2)).toBe(qux.resolve(2))
    expect(errorOf(() => qux.omit(1, 2))).toMatch(/^INVALID_LITERAL/)
    // @ts-expect-error "nope" is not a code
    expect(errorOf(() => bar.pick('nope'))).toMatch(/^UNKNOWN_CODE/)
    expectTypeOf(bar.pick('darkRed', 'primary').value).toEqualTypeOf<readonly ['primary', 'darkRed']>()
    expectTypeOf(steps.omit(7).parse(0)).toEqualTypeOf<0 | -1.5>()
    expectTypeOf(baz.omit('A').value).toEqualTypeOf<{ readonly inProgress: 'B' }>()
    expectTypeOf(baz.pick('A').keys[0]).toEqualTypeOf<'a' | 'again'>()
    expectTypeOf(qux.omit(1).value).toEqualTypeOf<readonly [Two]>()
    expectTypeOf(plans.pick('old').codes[0]).toEqualTypeOf<'old'>()
  })

  it('pick and omit promise no more than is known of their arguments', () => {
    const either = qux.parse(1)
    expect(qux.omit(either).value).toEqual([samples.qux[1]])
    expectTypeOf(qux.omit(either).value).toEqualTypeOf<readonly (One | Two)[]>()
    expectTypeOf(bar.pick(...bar.codes).value).toEqualTypeOf<readonly Bar[]>()
    expectTypeOf(baz.pick(baz.parse('A')).value).toEqualTypeOf<Partial<typeof samples.baz>>()
  })
})

describe('enums and congruents', () => {
  it('keys, evalKey and resolve', () => {
    const inputs: unknown[] = ['a', 'A', 1, '1', 'toString', 'constructor']
    expect([baz.keys, qux.keys, fruit.keys]).toEqual([['a', 'inProgress', 'again'], [1, 2], ['LIME', 'FIG']])
    expect([inputs.filter(baz.evalKey), inputs.filter(qux.evalKey)]).toEqual([['a'], [1]])
    expect(baz.resolve('inProgress')).toBe('B')
    expect(qux.resolve(2)).toBe(qux.value[1])
    // @ts-expect-error "agin" is not a key
    expect(errorOf(() => baz.resolve('agin'))).toMatch(/^UNKNOWN_KEY: "agin" .* Choices: "again", /)
    expectTypeOf(qux.keys).toEqualTypeOf<readonly [1 | 2, ...(1 | 2)[]]>()
    expectTypeOf(inputs.filter(baz.evalKey)).toEqualTypeOf<('a' | 'inProgress' | 'again')[]>()
    expectTypeOf(baz.resolve('inProgress')).toEqualTypeOf<'B'>()
    expectTypeOf(qux.resolve(2)).toEqualTypeOf<Two>()
    expectTypeOf(qux.resolve(qux.parse(1))).toEqualTypeOf<One | Two>()
  })

  it('keyOf and asLabels', () => {
    expect([baz.keyOf('A'), baz.keyOf('B')]).toEqual(['a', 'inProgress'])
    expect(baz.asLabels().value).toEqual([{ key: 'a', label: 'A' }, { key: 'inProgress', label: 'B' }, { key: 'again', label: 'A' }])
    expectTypeOf(baz.keyOf('B')).toEqualTypeOf<'inProgress'>()
    expectTypeOf(baz.keyOf('A')).toEqualTypeOf<'a' | 'again'>()
    expectTypeOf(baz.asLabels().resolve('inProgress')).toEqualTypeOf<{ readonly key: 'inProgress', readonly label: 'B' }>()
  })

  it('findBy and pluck', () => {
    expect(plans.findBy('price', 9)).toBe(plans.value[1])
    expect([plans.findBy('price', 5), plans.findBy('tags', ['new'])?.id, plans.findBy('deprecated', true)?.id]).toEqual([undefined, 'free', 'old'])
    expect([plans.pluck('icon'), plans.pluck('disabled')]).toEqual([[null, 'star', null], [undefined, true, undefined]])
    expectTypeOf(plans.findBy('price', 9)).toEqualTypeOf<ReturnType<typeof plans.at>>()
    expectTypeOf(plans.findBy('price', 9)?.id).toEqualTypeOf<Plan['id'] | undefined>()
    expectTypeOf(plans.pluck('icon')).toEqualTypeOf<('star' | null)[]>()
    expectTypeOf(plans.pluck('disabled')).toEqualTypeOf<(true | undefined)[]>()
  })
})
