// Codes that are older or newer than the list. Runs twice, as members.test.ts does.
import { ltrl } from 'nuxt-ltrl/core'
import { describe, expect, expectTypeOf, it } from 'vitest'
import { errorOf } from './error'
import { answer, bar, baz, cover, day, level, locales, menu, plans, qux, rights, state, steps, tiers } from './subjects'

type Bar = 'primary' | 'secondary' | 'darkRed'

/** As a column's type does, this calls any value a known code. */
const stored = (code: unknown) => code as never

const hostile = new Proxy({}, { get: () => expect.unreachable() })
const STRANGERS = ['nope', '', ' 7', 'toString', '__proto__', 'undefined', null, undefined, Number.NaN, BigInt(1), Symbol('a'), [1], Object.create(null), hostile]

describe('get', () => {
  it('gives the row of options() for all that tryParse takes', () => {
    for (const list of [bar, steps, baz, qux, plans, locales, menu, day, level, answer, cover]) {
      const rows = list.options({ deprecated: true })
      expect(rows.map(row => list.get(row.value))).toStrictEqual(rows)
      expect(rows.map(row => list.get(`${row.value}`))).toStrictEqual(rows)
    }
    expect([rights.get('modify')?.value, tiers.get('9')?.label, cover.get(9)?.value, state.get('draft')?.label]).toEqual(['edit', 'High', 0, 'Open'])
  })

  it('gives undefined for anything else', () => {
    for (const list of [bar, steps, baz, qux, answer, rights]) expect(STRANGERS.map(input => list.get(input))).toEqual(STRANGERS.map(() => undefined))
    expect([baz.get('a'), qux.get(qux.value[0]), rights.get('wipe'), rights.get('purge'), tiers.pick(1).get(9)]).toEqual(Array.from({ length: 5 }))
  })

  it('gives one frozen row each time, and leaves the rows of options() writable', () => {
    const row = plans.get('free')!
    expect([Object.isFrozen(row), Object.isFrozen(row.tags), row === plans.get('free'), tiers.get(9) === tiers.get('2')]).toEqual([true, true, true, true])
    expect([plans.options()[0], plans.options()[0]!.tags, qux.get(1) && qux.options()[0]].some(Object.isFrozen)).toBe(false)
  })

  it('is typed as a readonly row that may be absent', () => {
    expectTypeOf(bar.get('primary')).toEqualTypeOf<{ readonly value: Bar, readonly label: string } | undefined>()
    expectTypeOf(baz.get).toEqualTypeOf<(input: unknown) => { readonly value: 'A' | 'B', readonly label: string } | undefined>()
    expectTypeOf(menu.get('/')?.badge).toEqualTypeOf<4 | undefined>()
    expectTypeOf(locales.get('en')?.iso).toEqualTypeOf<'en' | 'fr' | undefined>()
    expectTypeOf(qux.omit(1).get(1)?.value).toEqualTypeOf<2 | undefined>()
    expectTypeOf(plans.get('free')).toEqualTypeOf<{
      readonly value: 'free' | 'proPlus' | 'old'
      readonly label: string
      readonly price: 0 | 9
      readonly tags: readonly ['new'] | readonly []
      readonly icon: 'star' | null
      readonly disabled?: true
      readonly deprecated?: true
    } | undefined>()
  })
})

describe('toRecord', () => {
  it('gives a fresh object with an entry for each code', () => {
    const counts = bar.toRecord(() => 0)
    counts.primary++
    expect([counts, bar.toRecord(() => 0).primary]).toStrictEqual([{ primary: 1, secondary: 0, darkRed: 0 }, 0])
    expect(plans.toRecord(row => row.price)).toStrictEqual({ free: 0, proPlus: 9, old: 9 })
    expect(baz.toRecord((...args) => args)).toStrictEqual({ A: [baz.get('A')], B: [baz.get('B')] })
    expect([answer.toRecord(row => row.label), cover.toRecord(row => row.value)]).toStrictEqual([{ true: 'Yes', false: 'No' }, { 0: 0, 1: 1, 2: 2 }])
    expect(Object.entries(ltrl(['__proto__', 'toString']).toRecord(() => 1))).toEqual([['__proto__', 1], ['toString', 1]])
  })

  it('is typed by the codes and by what the function gives', () => {
    expectTypeOf(bar.toRecord(() => 0)).toEqualTypeOf<Record<Bar, number>>()
    expectTypeOf(steps.toRecord(row => row.label)).toEqualTypeOf<Record<0 | 7 | -1.5, string>>()
    expectTypeOf(answer.toRecord(row => row.value)).toEqualTypeOf<Record<'true' | 'false', boolean>>()
    expectTypeOf(plans.omit('old').toRecord((): string[] => [])).toEqualTypeOf<Record<'free' | 'proPlus', string[]>>()
    expectTypeOf(plans.toRecord(row => row).free).toEqualTypeOf<NonNullable<ReturnType<typeof plans.get>>>()
  })

  it('promises no key of a list that is not known exactly', () => {
    const some: Bar[] = ['primary']
    const counts = bar.pick(...some).toRecord(() => 0)
    expect(counts).toStrictEqual({ primary: 0 })
    expectTypeOf(counts).toEqualTypeOf<Partial<Record<Bar, number>>>()
    expectTypeOf(qux.omit(qux.parse(1)).toRecord(row => row.label)).toEqualTypeOf<Partial<Record<1 | 2, string>>>()
    expectTypeOf(baz.pick(baz.parse('A')).toRecord(() => 0).B).toEqualTypeOf<number | undefined>()
    expectTypeOf(ltrl(some as string[]).toRecord(() => 0)).toEqualTypeOf<Partial<Record<string, number>>>()
    expectTypeOf(bar.pick(...some).get('primary')?.value).toEqualTypeOf<Bar | undefined>()
  })

  it('promises only the shared keys of a union of lists', () => {
    const countsFor = (isAdmin: boolean) => (isAdmin ? bar : bar.pick('primary')).toRecord(() => 0)
    expect(countsFor(false)).toStrictEqual({ primary: 0 })
    expectTypeOf<keyof ReturnType<typeof countsFor>>().toEqualTypeOf<'primary'>()
  })
})

describe('keep', () => {
  const offered = (keep: unknown) => cover.options({ keep }).map(row => row.value)

  it('keeps one deprecated option in its place, by any spelling', () => {
    expect([2, '2', 0, 9, '9'].map(offered)).toEqual([[1, 2], [1, 2], [0, 1], [0, 1], [0, 1]])
    expectTypeOf(cover.options({ keep: 'any' })).toEqualTypeOf<ReturnType<typeof cover.options>>()
  })

  it('changes nothing for any other value, and gives way to filter', () => {
    expect([1, ...STRANGERS].map(offered)).toEqual([1, ...STRANGERS].map(() => [1]))
    expect(cover.options({ keep: 2, filter: row => row.value < 2 }).map(row => row.value)).toEqual([1])
    expect(cover.options({ keep: 2, deprecated: true })).toHaveLength(3)
    expect(bar.options({ keep: 'primary' })).toEqual(bar.options())
  })
})

describe('compare', () => {
  it('orders by position, with an old code beside its present one', () => {
    expect(['read', 'modify', 'share', 'edit', 'write'].sort(rights.compare)).toEqual(['share', 'modify', 'edit', 'write', 'read'])
    expect([-1.5, '7', 0, 7].sort(steps.compare)).toEqual([0, '7', 7, -1.5])
    expect([false, 'true'].sort(answer.compare)).toEqual(['true', false])
    expect(['B', 'A'].sort(baz.compare)).toEqual(['A', 'B'])
    expectTypeOf(qux.compare).toEqualTypeOf<(a: unknown, b: unknown) => number>()
  })

  it('puts unknown values last, as equals', () => {
    for (const stranger of STRANGERS.filter(each => each === null || typeof each !== 'object')) {
      expect([steps.compare(-1.5, stranger) < 0, steps.compare(stranger, -1.5) > 0, steps.compare(stranger, 'other')]).toEqual([true, true, 0])
    }
    expect([1, 9, 2].sort(tiers.omit(1).compare)).toEqual([9, 2, 1])
  })

  it('refuses a row, an option or any other object', () => {
    const sorts = [() => qux.options().sort(qux.compare), () => [...qux].sort(qux.compare), () => bar.compare('primary', ['darkRed'])]
    expect(sorts.map(errorOf)).toEqual(sorts.map(() => 'UNKNOWN_CODE: `compare` got an object. Pass its code.'))
  })
})

describe('a renamed code', () => {
  it('is read as its present one by label, match, keyOf and resolve', () => {
    expect([rights.label(stored('modify')), cover.label(stored(9)), state.keyOf(stored('draft'))]).toEqual(['Edit', 'None', 'Open'])
    expect(tiers.resolve(stored(9))).toBe(tiers.value[1])
    expect(rights.match(stored('write'), { edit: item => `edit: ${item}`, _: () => 'other' })).toBe('edit: edit')
    expect(cover.match(stored(9), { 0: option => option.label, _: () => 'other' })).toBe('None')
  })

  it('is still no code, no key and no position', () => {
    expect([tiers.has(9), tiers.evalKey(9), tiers.indexOf(stored(9)), tiers.findBy('id', 9)]).toEqual([false, false, -1, undefined])
    expect(state.resolve('Shut')).toBe('shut')
    expect(errorOf(() => state.resolve(stored('draft')))).toMatch(/^UNKNOWN_KEY: "draft"/)
    expect(errorOf(() => tiers.pick(stored(9)))).toMatch(/^UNKNOWN_CODE: 9/)
  })

  it('is unknown where its present one is gone, and so is a spelling', () => {
    expect(errorOf(() => rights.label(stored('wipe')))).toMatch(/^UNKNOWN_CODE: "wipe"/)
    expect(errorOf(() => tiers.pick(1).resolve(stored(9)))).toMatch(/^UNKNOWN_KEY: 9/)
    expect(errorOf(() => tiers.label(stored('9')))).toMatch(/^UNKNOWN_CODE: "9"/)
    expect(errorOf(() => rights.match(stored('nope'), { _: () => 0 }))).toMatch(/^UNKNOWN_CODE: "nope"/)
  })
})
