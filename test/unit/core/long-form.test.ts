// Runs twice, as members.test.ts does.
import { ltrl, ltrlCodec, ltrlFlags } from 'nuxt-ltrl/core'
import { describe, expect, expectTypeOf, it } from 'vitest'
import { errorOf } from './error'
import { samples } from './samples'
import { answer, basket, day, grid, groups, level, locales, menu, tags, units, upload } from './subjects'

type English = { readonly iso: 'en', readonly name: 'English' }
type French = { readonly iso: 'fr', readonly name: 'Français' }
type Home = { readonly to: '/', readonly label: 'Home' }
type Inbox = { readonly to: '/inbox', readonly label: 'Inbox', readonly badge: 4 }
type MenuItem = { readonly to: '/', readonly label: 'Home', readonly badge?: never } | Inbox

describe('code and label', () => {
  it('leave the data as it was written', () => {
    expect([locales.kind, locales.value, locales.clone()]).toStrictEqual(['congruent', samples.locales.$data, samples.locales.$data])
    expect(JSON.stringify(menu)).toBe(JSON.stringify(samples.menu.$data))
    expectTypeOf(locales.value).toEqualTypeOf<readonly [English, French]>()
    expectTypeOf(locales.clone()).toEqualTypeOf<{ iso: string, name: string }[]>()
    expectTypeOf(locales).not.toBeAny()
  })

  it('are followed by every look-up', () => {
    expect([locales.codes, locales.keys, locales.size, locales.indexOf('fr')]).toEqual([['en', 'fr'], ['en', 'fr'], 2, 1])
    expect([locales.parse('fr'), locales.tryParse('English'), locales.label('fr')]).toEqual(['fr', undefined, 'Français'])
    expect([locales.evalKey('en'), locales.eval(locales.clone()[1]), locales.eval({ iso: 'de' })]).toEqual([true, true, false])
    expect([locales.resolve('fr'), locales.at(1), locales.findBy('name', 'Français')]).toEqual(Array.from({ length: 3 }).fill(locales.value[1]))
    expect([locales.pluck('iso'), locales['~standard'].validate('en')]).toEqual([['en', 'fr'], { value: 'en' }])
    expectTypeOf(locales.parse('fr')).toEqualTypeOf<'en' | 'fr'>()
    expectTypeOf(locales.resolve('fr')).toEqualTypeOf<French>()
    expectTypeOf([...locales]).toEqualTypeOf<(English | French)[]>()
  })

  it('are followed by match, pick and omit', () => {
    const name = locales.match('en', { en: option => option.name, _: () => null })
    expect([name, locales.pick('fr').options(), locales.omit('fr').label('en')])
      .toEqual(['English', [{ value: 'fr', label: 'Français', iso: 'fr', name: 'Français' }], 'English'])
    expectTypeOf(name).toEqualTypeOf<'English' | null>()
    expectTypeOf(locales.pick('fr').value).toEqualTypeOf<readonly [French]>()
    expectTypeOf(locales.omit('fr').resolve('en')).toEqualTypeOf<English>()
  })

  it('stay on a row when they have a name of their own', () => {
    expect(groups.options()).toStrictEqual([{ value: 1, label: 'Admin', name: 'Admin' }])
    expectTypeOf(groups.options()).toEqualTypeOf<{ value: 1, label: string, name: 'Admin' }[]>()
    expectTypeOf(locales.options())
      .toEqualTypeOf<{ value: 'en' | 'fr', label: string, iso: 'en' | 'fr', name: 'English' | 'Français' }[]>()
  })

  it('take the values of keyed options', () => {
    expect([day.codes, day.parse(0), day.parse('1'), day.tryParse('Sunday')]).toEqual([[0, 1], 0, 1, undefined])
    expect(day.options()[0]).toStrictEqual({ value: 0, label: 'Sun', key: 'Sunday' })
    expectTypeOf(day.resolve(0)).toEqualTypeOf<{ readonly key: 'Sunday', readonly value: 0, readonly label: 'Sun' }>()
    expectTypeOf(day.options()).toEqualTypeOf<{ value: 0 | 1, label: string, key: 'Sunday' | 'Monday' }[]>()
  })

  it('are followed by the codec and flags', () => {
    const codec = ltrlCodec({ day, locales: [locales], answer, upload })
    const row = { day: day.resolve(0), locales: [locales.resolve('fr')], answer: answer.resolve(false) }
    const encoded = codec.encode(row)
    expect(encoded).toStrictEqual({ day: 0, locales: ['fr'], answer: false })
    expect(codec.decode(encoded).day).toBe(row.day)
    expect(codec.decode({ upload: upload.clone() }).upload).toBe(upload.value)
    const byPosition = [ltrl({ ...samples.locales, flags: 'position' }), ltrl({ $data: samples.answer, flags: 'position' })] as const
    expect([ltrlFlags(byPosition[0]).of('fr').bits, ltrlFlags(byPosition[1]).of(false).toRecord()]).toEqual([2, { true: false, false: true }])
    expectTypeOf(encoded).toEqualTypeOf<{ day: 0 | 1, locales: ('en' | 'fr')[], answer: boolean }>()
  })
})

it('label: false keeps a code, or an enum\'s key, as written', () => {
  expect([tags.codes.map(tags.label), tags.omit('USD').label('iOS'), units.label(1)]).toEqual([['USD', 'de-DE', 'iOS'], 'iOS', 'kWh'])
  expectTypeOf(tags.value).toEqualTypeOf<readonly ['USD', 'de-DE', 'iOS']>()
  expectTypeOf(units.resolve('kWh')).toEqualTypeOf<1>()
})

it('String() gives text, whatever the keys are called', () => {
  expect([String(units), String(groups), String(grid)]).toEqual(['{"kWh":1,"toString":2}', '[{"id":1,"name":"Admin"}]', '[[1,2],[3]]'])
})

describe('optional', () => {
  it('is optional on the union and on rows, and exact on one option', () => {
    expect([[...menu].map(item => item.badge), menu.pluck('badge')]).toEqual([[undefined, 4], [undefined, 4]])
    expect(menu.options()).toStrictEqual([
      { value: '/', label: 'Home', to: '/' },
      { value: '/inbox', label: 'Inbox', to: '/inbox', badge: 4 },
    ])
    expectTypeOf(menu.value).toEqualTypeOf<readonly [Home, Inbox]>()
    expectTypeOf([...menu]).toEqualTypeOf<MenuItem[]>()
    expectTypeOf(menu.resolve(menu.parse('/')).badge).toEqualTypeOf<4 | undefined>()
    expectTypeOf(menu.omit('/inbox').at(0)?.badge).toEqualTypeOf<undefined>()
    expectTypeOf(menu.resolve('/')).toEqualTypeOf<Home>()
    expectTypeOf(menu.resolve('/inbox')).toEqualTypeOf<Inbox>()
    expectTypeOf(menu.options()).toEqualTypeOf<{ value: '/' | '/inbox', label: string, to: '/' | '/inbox', badge?: 4 }[]>()
    expectTypeOf(menu.clone()).toEqualTypeOf<{ to: string, label: string, badge?: number }[]>()
  })

  it('gives an option with no label the usual one', () => {
    expect(basket.options()).toStrictEqual([
      { value: 'Apple', label: 'Apple', colour: 'red' },
      { value: 'Lemon', label: 'Citron', colour: 'yellow', sour: true },
    ])
    expectTypeOf(basket.options())
      .toEqualTypeOf<{ value: 'Apple' | 'Lemon', label: string, colour: 'red' | 'yellow', sour?: true }[]>()
  })
})

it('kind: constant keeps an object or an array whole', () => {
  const equal = { types: ['png', 'jpg'], maxMb: 5 }
  expect([upload.kind, upload.value, Object.isFrozen(upload.value.types), 'codes' in upload]).toEqual(['constant', equal, true, false])
  expect([equal, { maxMb: 5 }, 5, String(upload)].map(upload.eval)).toEqual([true, false, false, false])
  expect([grid.eval([[1, 2], [3]]), grid.eval([1, 2]), grid.tryParse('1,2,3')]).toEqual([true, false, undefined])
  expect(upload.parse(equal)).toBe(upload.value)
  expect(errorOf(() => upload.parse({}))).toMatch(/^UNKNOWN_CODE/)
  expect(grid['~standard'].jsonSchema.input({ target: 'draft-07' })).toEqual({ type: 'array', items: {}, enum: [[[1, 2], [3]]] })
  expect(upload.clone().types.push('gif')).toBe(3)
  expectTypeOf(upload.value).toEqualTypeOf<{ readonly maxMb: 5, readonly types: readonly ['png', 'jpg'] }>()
  expectTypeOf(upload.clone()).toEqualTypeOf<{ maxMb: number, types: string[] }>()
  expectTypeOf(grid.parse(grid.value)).toEqualTypeOf<readonly [readonly [1, 2], readonly [3]]>()
})

it('a numeric TypeScript enum is read without its reverse mapping', () => {
  expect([level.kind, level.value, level.label(1), level.keyOf(0)]).toStrictEqual(['enum', { Low: 0, High: 1 }, 'High', 'Low'])
  expectTypeOf(level.keys[0]).toEqualTypeOf<'Low' | 'High'>()
  expectTypeOf<keyof typeof level.value>().toEqualTypeOf<'Low' | 'High'>()
  expectTypeOf<`${typeof level.codes[0]}`>().toEqualTypeOf<'0' | '1'>()
})

it('options may have booleans as codes', () => {
  const label = answer.match(answer.parse('false'), { true: () => 1, false: option => option.label })
  expect([answer.parse('true'), answer.parse(false), answer.tryParse(0), label]).toEqual([true, false, undefined, 'No'])
  expect([answer['~standard'].validate('false'), answer.omit(true).options()]).toEqual([{ value: false }, [{ value: false, label: 'No' }]])
  expectTypeOf(answer.parse('true')).toEqualTypeOf<boolean>()
  expectTypeOf(answer.resolve(false).label).toEqualTypeOf<'No'>()
  expectTypeOf(label).toEqualTypeOf<number | 'No'>()
})
