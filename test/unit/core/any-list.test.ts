// `row`, and the types for any list. Runs twice, as members.test.ts does.
import { ltrl, type LtrlList, type LtrlListCode, type LtrlListRow, type LtrlRow } from 'nuxt-ltrl/core'
import { describe, expect, expectTypeOf, it } from 'vitest'
import { errorOf } from './error'
import { answer, bar, baz, cover, foo, menu, plans, qux, rights } from './subjects'

type Bar = 'primary' | 'secondary' | 'darkRed'
enum Tag { Addon = 'ADDON', Library = 'LIBRARY' }

const toned = bar.withFields({ primary: { tone: 'blue' }, secondary: { tone: 'grey' }, darkRed: { tone: 'red' } })
const safe = toned.withFallback({ tone: 'none' })
const some: Bar[] = ['primary']
/** As a column's type does, this calls any value a known code. */
const stored = (code: unknown) => code as never

describe('row', () => {
  it('gives the very row of get, and is never undefined', () => {
    for (const list of [bar, baz, qux, plans, answer, cover, toned, safe] as LtrlList[]) {
      expect(list.codes.map(list.row).every((row, index) => row === list.get(list.codes[index]))).toBe(true)
    }
    expectTypeOf(bar.row).toEqualTypeOf<(code: Bar) => { readonly value: Bar, readonly label: string }>()
    expectTypeOf(plans.row('free')).toEqualTypeOf<NonNullable<ReturnType<typeof plans.get>>>()
    expectTypeOf(toned.row('primary').tone).toEqualTypeOf<'blue' | 'grey' | 'red'>()
    expectTypeOf(menu.row('/').badge).toEqualTypeOf<4 | undefined>()
  })

  it('reads a wrongly typed value as get does, and otherwise gives the fallback or throws', () => {
    expect([rights.row(stored('modify')).value, cover.row(stored('9')).value, qux.row(stored('2')).value]).toEqual(['edit', 0, 2])
    expect(errorOf(() => bar.row(stored('primry')))).toMatch(/^UNKNOWN_CODE: "primry" is not a code of .*Choices: "primary"/)
    expect(errorOf(() => bar.row(stored(null)))).toBe(errorOf(() => bar.label(stored(null))))
    expect([safe.row(stored('nope')), safe.row(null)]).toEqual([{ value: 'nope', label: 'nope', tone: 'none' }, { value: null, label: '', tone: 'none' }])
  })

  it('gives the same answers whichever value is looked up first', () => {
    const inputs = [0, '0', 9, '9', 5, null]
    const fresh = () => ltrl({ $data: [0, 1], renamed: [{ from: 9, to: 0 }] }).withFallback()
    expect(inputs.map(input => fresh().row(stored(input)).value)).toEqual([0, 0, 0, 0, 5, null])
  })

  it('with a fallback takes null and undefined, which its value then includes', () => {
    expectTypeOf(safe.row('primary')).toEqualTypeOf<{ readonly value: Bar, readonly label: string, readonly tone: 'blue' | 'grey' | 'red' | 'none' }>()
    expectTypeOf(safe.row(null as Bar | null).value).toEqualTypeOf<Bar | null>()
    expectTypeOf(safe.row(some[0]).value).toEqualTypeOf<Bar | undefined>()
    expectTypeOf(safe.row(JSON.parse('null')).value).toEqualTypeOf<Bar | null | undefined>()
    expectTypeOf(some.map(safe.row)[0]!.value).toEqualTypeOf<Bar>()
    expectTypeOf(toned.withFallback().row('primary').tone).toEqualTypeOf<'blue' | 'grey' | 'red' | undefined>()
  })
})

describe('LtrlList', () => {
  const codesOf = <Code>(list: LtrlList<Code>) => list.options().map(row => row.value)

  it('gives its codes exactly, however the list was made', () => {
    const tags = ltrl(Tag).withFields({ ADDON: { n: 1 }, LIBRARY: {} }).withFallback()
    const all = [codesOf(bar), codesOf(baz), codesOf(qux), codesOf(answer), codesOf(safe), codesOf(safe.omit('primary')), codesOf(bar.pick(...some)), codesOf(tags), codesOf(plans.withFallback())] as const
    expectTypeOf(all).toEqualTypeOf<readonly [
      Bar[], ('A' | 'B')[], (1 | 2)[], boolean[], Bar[], ('secondary' | 'darkRed')[], Bar[], typeof tags.codes[number][], ('free' | 'proPlus' | 'old')[],
    ]>()
    expect(all.map(codes => codes.length)).toEqual([3, 2, 2, 2, 3, 2, 1, 2, 2])
  })

  it('takes a list for a wider one, and for one whose fields it has', () => {
    const wide: LtrlList<string>[] = [bar, baz, plans, safe, ltrl(Tag), ltrl(some as string[]), bar as LtrlList<Bar>]
    const withTone: LtrlList<Bar, { tone: string }>[] = [toned, safe]
    const mayHaveTone: LtrlList<Bar, { tone?: string }>[] = [bar, toned, toned.withFallback()]
    const priced: LtrlList<string, { price: number, tags: readonly string[] }> = plans
    expect([wide.length, withTone.length, mayHaveTone.length, priced.size]).toEqual([7, 2, 3, 3])
    expectTypeOf(foo).not.toExtend<LtrlList>()
    expectTypeOf(qux).not.toExtend<LtrlList<string>>()
    expectTypeOf(bar).not.toExtend<LtrlList<'primary'>>()
    expectTypeOf(bar).not.toExtend<LtrlList<Bar, { tone: string }>>()
    expectTypeOf(toned.withFallback()).not.toExtend<LtrlList<Bar, { tone: string }>>()
  })

  it('serves a generic function, with members that work detached', () => {
    function show<Code>(list: LtrlList<Code, { tone: string }>, saved: NoInfer<Code>[], input: unknown) {
      const { row, label, options, get, has, parse, tryParse, compare } = list
      const offered: Code[] = options({ keep: saved }).map(each => each.value).sort(compare)
      const one: Code[] = options({ keep: saved[0], filter: each => each.tone !== '' }).map(each => each.value)
      const rows: LtrlRow<Code, { tone: string }>[] = saved.map(row)
      const read: (Code | undefined)[] = [has(input) ? input : undefined, tryParse(input), parse(input), get(saved[0]!)?.value]
      return [offered.length, one.length, rows.map(each => each.tone), saved.map(label), read]
    }
    expect(show(safe, ['darkRed', stored('new')], 'primary')).toEqual([4, 3, ['red', 'none'], ['Dark Red', 'new'], ['primary', 'primary', 'primary', 'darkRed']])
  })

  it('leaves a miss of `has` its type, since the list may have fewer codes', () => {
    const miss = (list: LtrlList<string>, text: string) => !list.has(text) && text
    expectTypeOf(miss).returns.toEqualTypeOf<string | false>()
    expect(miss(bar, 'other')).toBe('other')
  })

  it('leaves a miss of `has` its type where the codes are a type parameter', () => {
    function miss<Code extends string>(list: LtrlList<Code>, one: NoInfer<Code> | null, many: Code | Code[], text: string) {
      const hits: Code[] = [list.has(one) ? one : list.codes[0], list.has(many) ? many : list.codes[0], list.has(text) ? text : list.codes[0]]
      return [!list.has(one) && one, !list.has(many) && many, !list.has(text) && text, list.has(one) && list.label(one) + one.length, hits] as const
    }
    const found = miss<Bar>(bar.omit(...some), 'primary', 'primary', 'primary')
    expectTypeOf(found).toEqualTypeOf<readonly [Bar | null | false, Bar | Bar[] | false, string | false, string | false, Bar[]]>()
    expect(found).toEqual(['primary', 'primary', 'primary', false, ['secondary', 'secondary', 'secondary']])
  })

  it('gives its fields to a function that is generic over them, with a fallback too', () => {
    const table = <Code, Fields>(list: LtrlList<Code, Fields>): LtrlRow<Code, Fields>[] => list.options()
    const tones = <Code, Fields extends { tone: string }>(list: LtrlList<Code, Fields>) => list.codes.map(code => list.row(code).tone)
    const copies = <Code, Fields extends object>(list: LtrlList<Code, Fields>) => list.options()
    const [own, withFallback, bare] = [table(toned)[0]!, table(safe)[0]!, table(bar.withFallback())[0]!]
    expectTypeOf([own.value, withFallback.value, bare.value] as const).toEqualTypeOf<readonly [Bar, Bar, Bar]>()
    expectTypeOf(own.tone).toEqualTypeOf<'blue' | 'grey' | 'red'>()
    expectTypeOf(withFallback.tone).toEqualTypeOf<'blue' | 'grey' | 'red' | 'none'>()
    expectTypeOf(table(plans.withFallback({ price: -1 }))[0]!.price).toEqualTypeOf<ReturnType<typeof plans.row>['price'] | -1>()
    const copy = copies(safe)[0]!
    copy.tone = 'red'
    expect([tones(safe), copy.tone]).toEqual([['blue', 'grey', 'red'], 'red'])
  })

  it('types the fields of a frozen row as readonly, and those of a copy as writable', () => {
    const list: LtrlList<Bar, { tone: string }> = safe
    const [row, got, copy] = [list.row('primary'), list.get('primary')!, list.options()[0]!]
    expectTypeOf<Pick<typeof row, 'tone'>>().toEqualTypeOf<{ readonly tone: string }>()
    expectTypeOf<Pick<typeof got, 'tone'>>().toEqualTypeOf<{ readonly tone: string }>()
    expectTypeOf<Pick<typeof copy, 'tone'>>().toEqualTypeOf<{ tone: string }>()
    expect([row, got, copy].map(Object.isFrozen)).toEqual([true, true, false])
  })

  it('names the codes and the row of a list', () => {
    expectTypeOf<LtrlListCode<typeof safe>>().toEqualTypeOf<Bar>()
    expectTypeOf<LtrlListCode<LtrlList>>().toEqualTypeOf<string | number | boolean>()
    expectTypeOf<LtrlListRow<typeof plans>>().toEqualTypeOf<ReturnType<typeof plans.row>>()
    expectTypeOf<LtrlListRow<typeof safe>>().toEqualTypeOf<{ readonly value: Bar, readonly label: string, readonly tone: 'blue' | 'grey' | 'red' | 'none' }>()
    expectTypeOf<LtrlListRow<LtrlList<1, { tone: string }>>>().toEqualTypeOf<{ readonly value: 1, readonly label: string, readonly tone: string }>()
    expectTypeOf<LtrlRow>().branded.toEqualTypeOf<{ readonly value: string | number | boolean, readonly label: string }>()
  })
})
