// `withFields` and `withFallback`. Runs twice, as members.test.ts does.
import { ltrl, ltrlCodec, ltrlFlags } from 'nuxt-ltrl/core'
import { afterEach, describe, expect, expectTypeOf, it, vi } from 'vitest'
import { defineComponent, h } from 'vue'
import { errorOf } from './error'
import { answer, bar, baz, cover, menu, plans, qux, rights, steps, tiers } from './subjects'

enum Tag { Addon = 'ADDON', Library = 'LIBRARY' }
enum Level { Low, High }
// The same as the enums, but for `toEqualTypeOf` inside an object.
type TagCode = typeof Tag[keyof typeof Tag]
type LevelCode = typeof Level[keyof typeof Level]
type Bar = 'primary' | 'secondary' | 'darkRed'

const Puzzle = defineComponent({ props: { size: Number }, render: () => h('i') })
const Books = () => h('b')
const tags = ltrl(Tag).withFields({ ADDON: { label: 'Add-on', icon: Puzzle, rank: 1 }, [Tag.Library]: { icon: Books } })
const tones = { primary: { tone: 'blue' }, secondary: { tone: 'grey' }, darkRed: { tone: 'red' } } as const
type Tone = 'blue' | 'grey' | 'red'
const some: Bar[] = ['primary']

function catchWarnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  return () => warn.mock.calls.flat()
}
afterEach(() => void vi.restoreAllMocks())

describe('withFields', () => {
  it('adds to the rows, and keeps the type of the codes', () => {
    const rows = [{ value: 'ADDON', label: 'Add-on', icon: Puzzle, rank: 1 }, { value: 'LIBRARY', label: 'Library', icon: Books }]
    expect([tags.options(), tags.codes.map(tags.get), Object.values(tags.toRecord(row => row))]).toStrictEqual([rows, rows, rows])
    expect([tags.label(Tag.Addon), ltrl(Tag).label(Tag.Addon), tags.get('nope')]).toEqual(['Add-on', 'Addon', undefined])

    expectTypeOf(tags.options()[0]!.value).toEqualTypeOf<Tag>()
    interface Row { value: TagCode, label: string, icon: typeof Puzzle | typeof Books, rank?: 1 }
    expectTypeOf(tags.options()).toEqualTypeOf<Row[]>()
    expectTypeOf(tags.get('ADDON')).toEqualTypeOf<Readonly<Row> | undefined>()
    expectTypeOf(tags.toRecord(row => row.rank)).toEqualTypeOf<Record<Tag, 1 | undefined>>()
    expectTypeOf(tags.label).toEqualTypeOf<(code: TagCode) => string>()
  })

  it('takes number and boolean codes, and a numeric enum', () => {
    const levels = ltrl(Level).withFields({ [Level.Low]: { n: 'a' }, 1: { n: 'b' } })
    const answers = answer.withFields({ true: { n: 'y' }, false: { n: 'n' } })
    const counted = steps.withFields({ '0': { n: 0 }, '7': { n: 1 }, '-1.5': { n: 2 } })
    expect([levels.get('1')?.n, answers.get(false)?.n, counted.get(-1.5)?.n]).toEqual(['b', 'n', 2])
    expectTypeOf(levels.options()).toEqualTypeOf<{ value: LevelCode, label: string, n: 'a' | 'b' }[]>()
    expectTypeOf(answers.options()).toEqualTypeOf<{ value: boolean, label: string, n: 'y' | 'n' }[]>()
    expectTypeOf(counted.options()).toEqualTypeOf<{ value: 0 | 7 | -1.5, label: string, n: 0 | 1 | 2 }[]>()
  })

  it('takes a Record that the app has already', () => {
    interface Looks { tone: string, hint?: string }
    const looks: Record<Tag, Looks> = { ADDON: { tone: 'a' }, LIBRARY: { tone: 'b' } }
    expect(ltrl(Tag).withFields(looks).get(Tag.Library)?.tone).toBe('b')
    expectTypeOf(ltrl(Tag).withFields(looks).options()).toEqualTypeOf<{ value: TagCode, label: string, tone: string, hint?: string }[]>()
  })

  it('never copies or freezes a field, and still copies the list\'s own', () => {
    const state = { open: [] as string[] }
    const list = plans.withFields({ free: { state }, proPlus: { state }, old: { state } }).withFallback({ state })
    const rows = [list.get('free'), list.get('nope'), ...list.options({ keep: 'nope' }), list.pick('old').get('old')]
    expect([rows.every(row => row.state === state), Object.isFrozen(state), Object.isFrozen(state.open)]).toEqual([true, false, false])
    expect([list.get('free'), list.get('free').tags, list.options()[0], list.options()[0]!.tags].map(Object.isFrozen)).toEqual([true, true, false, false])
    expect(list.get('free')).toBe(list.get('free'))
  })

  it('replaces a field of the row, or of an earlier call', () => {
    const list = menu.withFields({ '/': { badge: 'new', to: 1 }, '/inbox': { badge: 'old', deprecated: true } }).withFields({ '/': {}, '/inbox': { badge: null, label: undefined } })
    expect(list.options({ deprecated: true })).toStrictEqual([
      { value: '/', label: 'Home', to: 1, badge: 'new' },
      { value: '/inbox', label: 'Inbox', to: '/inbox', badge: null, deprecated: true },
    ])
    expect([list.options().length, list.options({ keep: '/inbox' }).length, list.resolve('/inbox').badge]).toEqual([1, 2, 4])
    expectTypeOf(list.options()).toEqualTypeOf<{ value: '/' | '/inbox', label: string, to: 1 | '/' | '/inbox', badge: 'new' | null, deprecated?: true }[]>()
    expect(cover.withFields({ 0: { deprecated: false }, 1: {}, 2: {} }).options().map(row => row.value)).toEqual([0, 1])
  })

  it('takes a numeric name for the same field, with quotes or without', () => {
    const quoted = ltrl([{ key: 'a', ['404' as const]: 'x' }, { key: 'b', ['404' as const]: 'y' }])
    const bare = ltrl({ $data: [{ key: 'a', 404: 'x' }, { key: 'b' }], optional: ['404'] })
    const found = [
      quoted.withFields({ a: { 404: 5 }, b: {} }).row('a')[404],
      quoted.withFields({ a: { 404: 5 }, b: { 404: 6 } }).row('a')[404],
      bare.withFields({ a: { ['404' as const]: 5 }, b: {} }).row('a')[404],
      quoted.withFallback({ 404: false }).get('c')[404],
    ] as const
    expectTypeOf(found).toEqualTypeOf<readonly ['x' | 'y' | 5, 5 | 6, 'x' | 5 | undefined, 'x' | 'y' | false]>()
    expect(found).toEqual([5, 5, 5, false])
  })

  it('takes an enum\'s member for the name that it holds', () => {
    enum Field { Tone = 'tone' }
    const list = ltrl([{ key: 'a', tone: 'red' }, { key: 'b', tone: 'blue' }])
    const found = [list.withFields({ a: { [Field.Tone]: 1 }, b: { tone: 2 } }).row('a').tone, list.withFallback({ [Field.Tone]: 3 }).get('c').tone] as const
    expectTypeOf(found).toEqualTypeOf<readonly [1 | 2, 'red' | 'blue' | 3]>()
    expect(found).toEqual([1, 3])
  })

  it('reads an index signature as fields that may be there', () => {
    const loose: Record<string, string>[] = [{ key: 'a', tone: 'red' }]
    const entries: Record<'a', Record<string, number>> = { a: { rank: 1 } }
    const row = ltrl([{ key: 'a', tone: 'red' }]).withFields(entries).row('a')
    const found = [ltrl(loose).withFallback().get('a').tone, ltrl(loose).withFields({ a: { n: 1 } }).row('a').tone, row.tone] as const
    expectTypeOf(found).toEqualTypeOf<readonly [string | undefined, string | 1 | undefined, 'red' | number | undefined]>()
    expect([...found, row.rank]).toEqual(['red', 'red', 'red', 1])
  })

  it('refuses a missing or an unknown code, and at run time warns once', () => {
    const warnings = catchWarnings()
    // @ts-expect-error LIBRARY is missing
    const lacking = () => ltrl(Tag).withFields({ ADDON: { n: 1 } })
    expect([lacking().get('LIBRARY'), lacking().size]).toEqual([{ value: 'LIBRARY', label: 'Library' }, 2])
    // @ts-expect-error THEME is no code
    ltrl(Tag).withFields({ ADDON: {}, LIBRARY: {}, THEME: {} })
    // @ts-expect-error these are the enum's keys
    baz.withFields({ a: {}, B: {} })
    expect(warnings()).toEqual([
      '[nuxt-ltrl] `withFields` on this literal has no plain object for "LIBRARY". Give it one object for each code.',
      '[nuxt-ltrl] `withFields` on this literal has an entry for the unknown "THEME". Give it one object for each code.',
      expect.stringMatching(/ has no plain object for "A", and an entry for the unknown "a"\. /),
    ])
  })

  it('warns of the first few codes of a long mismatch', () => {
    const warnings = catchWarnings()
    const codes = Array.from({ length: 250 }, (_, index) => `code${index}`)
    ltrl(codes).withFields(Object.fromEntries(codes.map(code => [code.toUpperCase(), {}])))
    expect(warnings()).toEqual([expect.stringMatching(/^.{0,140} and 245 more, .{0,90} and 245 more\. /)])
  })

  it('warns of a ref or a row as `keep`, which keeps nothing', () => {
    const warnings = catchWarnings()
    bar.options({ keep: ['primary', null] })
    expect(warnings()).toEqual([])
    bar.options({ keep: { value: 'primary' } })
    expect(warnings()).toEqual([expect.stringMatching(/`keep` on .* got an object.* pass its `value`\.$/)])
  })

  it('refuses a value, a label that is no string, and an entry that is no object', () => {
    catchWarnings()
    const rows = [
      // @ts-expect-error `value` is the code
      qux.withFields({ 1: { value: 5 }, 2: {} }).get(1),
      // @ts-expect-error a label is a string
      qux.withFields({ 1: { label: 5 }, 2: {} }).get(1),
      // @ts-expect-error an entry is an object
      qux.withFields({ 1: 'Uno', 2: {} }).get(1),
      // @ts-expect-error an entry of an exact list can't be optional
      qux.withFields({} as Partial<Record<1 | 2, { n: 1 }>>).get(1),
    ]
    expect(rows).toStrictEqual(rows.map(() => ({ value: 1, label: 'One' })))
  })

  it('refuses an instance of a class, whose getters and methods a row would lack', () => {
    catchWarnings()
    class Looks {
      get label() { return 'Nine' }
    }
    const errors = [() => ltrl([9]).withFields({ 9: new Looks() }), () => ltrl([9]).withFallback(new Looks())].map(errorOf)
    expect(errors).toEqual(errors.map(() => 'INVALID_LITERAL: Pass the fields as a plain object.'))
  })

  it('needs every code that a list may have, where they are not known exactly', () => {
    const warnings = catchWarnings()
    const picked = bar.pick(...some)
    expect([picked.withFields(tones).options(), warnings()]).toEqual([[{ value: 'primary', label: 'Primary', tone: 'blue' }], []])
    expectTypeOf(picked.withFields(tones).options()).toEqualTypeOf<{ value: Bar, label: string, tone: Tone }[]>()
    expectTypeOf(picked.withFields(picked.toRecord(row => ({ n: row.label }))).options()).toEqualTypeOf<{ value: Bar, label: string, n?: string }[]>()
    // @ts-expect-error the array may hold any of the three
    ltrl(some).withFields({ primary: {} })

    const loose = ltrl(some as string[]).withFields({ primary: { n: 1 } })
    expect(loose.get('primary')?.n).toBe(1)
    expectTypeOf(loose.options()).toEqualTypeOf<{ value: string, label: string, n?: 1 }[]>()
    expectTypeOf(loose.pick('primary').options()).toEqualTypeOf<{ value: 'primary', label: string, n?: 1 }[]>()
    expectTypeOf(ltrl([1] as number[]).withFields({ 1: { n: 1 } }).options()).toEqualTypeOf<{ value: number, label: string, n?: 1 }[]>()
  })
})

describe('withFallback', () => {
  const toned = bar.withFields(tones).withFallback({ tone: 'none' })

  it('gives a row and a label for any value', () => {
    const hostile = new Proxy({}, { get: () => expect.unreachable() })
    const inputs = ['nope', '', 7, Number.NaN, BigInt(7), false, null, undefined, Symbol('a'), [1], hostile]
    expect(inputs.map(toned.label)).toEqual(['nope', '', '7', 'NaN', '7', 'false', '', '', '', '', ''])
    expect(inputs.every(input => Object.is(toned.get(input).value, input))).toBe(true)
    expect([toned.get('nope'), Object.isFrozen(toned.get('nope'))]).toStrictEqual([{ value: 'nope', label: 'nope', tone: 'none' }, true])
    expect([tiers.withFallback({ label: '?' }).label(5), tiers.withFallback().label('9'), tiers.withFallback().get('9').value]).toEqual(['?', 'High', 2])
  })

  it('is typed as either row, whose value is a code or has the type of the argument', () => {
    expectTypeOf(toned.get('primary')).toEqualTypeOf<{ readonly value: Bar, readonly label: string, readonly tone: Tone | 'none' }>()
    expectTypeOf(toned.get('other').value).toEqualTypeOf<Bar | 'other'>()
    expectTypeOf(toned.get('' as string).value).toEqualTypeOf<string>()
    expectTypeOf(toned.get(some[0]).value).toEqualTypeOf<Bar | undefined>()
    expectTypeOf(toned.get(null as unknown).value).toBeUnknown()
    expectTypeOf(toned.get(JSON.parse('1')).value).toBeUnknown()
    expectTypeOf(toned.get(1 as number | null).value).toEqualTypeOf<Bar | number | null>()
    expectTypeOf(toned.label).toEqualTypeOf<(input: unknown) => string>()
    expectTypeOf(tags.withFallback().get(Tag.Addon).value).toEqualTypeOf<Tag>()
    expectTypeOf(tags.withFallback().get(Tag.Addon).icon).toEqualTypeOf<typeof Puzzle | typeof Books | undefined>()
    expectTypeOf(menu.withFallback({ badge: 0 }).get('/').badge).toEqualTypeOf<4 | 0 | undefined>()
    expectTypeOf(plans.withFallback({ price: null }).get('').price).toEqualTypeOf<0 | 9 | null>()
    expectTypeOf(toned.toRecord(row => row.tone)).toEqualTypeOf<Record<Bar, Tone>>()
    expect(tags.withFallback().get('nope').icon).toBeUndefined()
  })

  it('ends the options with the row of an unknown `keep`', () => {
    const list = cover.withFallback({ deprecated: true })
    const offered = (keep: unknown) => list.options({ keep }).map(row => row.value)
    expect([5, 'five', false, '9', 1].map(offered)).toEqual([[1, 5], [1, 'five'], [1, false], [0, 1], [1]])
    expect(['', null, undefined, BigInt(5), [[5]], {}].map(offered)).toEqual(Array.from({ length: 6 }, () => [1]))
    expect(list.options({ keep: 5, label: row => `(${row.label})` }).at(-1)).toStrictEqual({ value: 5, label: '(5)', deprecated: true })
    expect([list.options({ keep: 5, filter: row => row.value !== 5 }).length, Object.isFrozen(list.options({ keep: 5 })[1])]).toEqual([1, false])
  })

  it('keeps each code of an array, and then its unknown values once each, in the order given', () => {
    const offered = (keep: unknown[]) => cover.withFallback().options({ keep }).map(row => row.value)
    expect([offered([7, 2, 'x', '9', 7, '', null, 5]), offered([])]).toEqual([[0, 1, 2, 7, 'x', 5], [1]])
    expect(cover.options({ keep: [2, 7, 9] }).map(row => row.value)).toEqual([0, 1, 2])
  })

  it('types the options by their `keep`', () => {
    interface Own { value: Bar, label: string, tone: Tone }
    expectTypeOf(toned.options()).toEqualTypeOf<Own[]>()
    expectTypeOf(toned.options({ deprecated: true, filter: row => expectTypeOf(row).toEqualTypeOf<Own>() })).toEqualTypeOf<Own[]>()
    expectTypeOf(toned.options({ keep: undefined })).toEqualTypeOf<Own[]>()
    expectTypeOf(toned.options({ keep: some[0] })).toEqualTypeOf<{ value: Bar, label: string, tone: Tone | 'none' }[]>()
    expectTypeOf(toned.options({ keep: some })[0]!.value).toEqualTypeOf<Bar>()
    expectTypeOf(toned.options({ keep: some as Bar | readonly (Bar | null)[] | undefined })[0]!.value).toEqualTypeOf<Bar>()
    expectTypeOf(toned.options({ keep: some as string[] })[0]!.value).toEqualTypeOf<string>()
    expectTypeOf(toned.options({ keep: '' as string })[0]!.value).toEqualTypeOf<string>()
    expectTypeOf(toned.options({ keep: [] })).toEqualTypeOf<Own[]>()
    expectTypeOf(toned.options({ keep: null as unknown })[0]!.value).toEqualTypeOf<string | number | boolean>()
    expectTypeOf(toned.options({ keep: JSON.parse('1') })[0]!.value).toEqualTypeOf<string | number | boolean>()
    expectTypeOf(toned.options({ keep: 1 as number | null })[0]!.value).toEqualTypeOf<Bar | number>()
    // @ts-expect-error the last row may hold no code
    const own: Own[] = toned.options({ keep: 'a', filter: row => expectTypeOf(row.value).toEqualTypeOf<Bar | 'a'>() })
    expect(own).toHaveLength(4)
  })

  it('refuses a field that no row has, and a value', () => {
    // @ts-expect-error no row has `tone` yet
    bar.withFallback({ tone: 'none' })
    // @ts-expect-error `prize` is a slip
    plans.withFallback({ price: 0, prize: 0 })
    // @ts-expect-error the fields may be absent, so no row can promise them
    plans.withFallback(some.length ? undefined : { price: 0 })
    // @ts-expect-error `value` is the input
    expect(bar.withFallback({ value: 'primary' }).get('a').value).toBe('a')
  })

  it('lets nothing in', () => {
    expect([toned.has('a'), toned.tryParse('a'), toned.codes, toned['~standard'].validate('a')]).toEqual([false, undefined, bar.codes, bar['~standard'].validate('a')])
    expect(errorOf(() => toned.parse('a'))).toMatch(/^UNKNOWN_CODE/)
  })
})

describe('a derived list', () => {
  it('chains in any order', () => {
    const lists = [
      bar.withFields(tones).withFallback().omit('darkRed', 'secondary'),
      bar.withFallback().withFields(tones).pick('primary'),
      bar.pick('primary').withFallback().withFields({ primary: tones.primary }),
    ] as const
    for (const list of lists) {
      expect(list.options({ keep: 'darkRed' })).toStrictEqual([{ value: 'primary', label: 'Primary', tone: 'blue' }, { value: 'darkRed', label: 'darkRed' }])
      expectTypeOf(list.options()).toEqualTypeOf<{ value: 'primary', label: string, tone: 'blue' }[]>()
      expectTypeOf(list.get('a').tone).toEqualTypeOf<'blue' | undefined>()
    }
    expectTypeOf(tags.pick(Tag.Addon).options()).toEqualTypeOf<{ value: Tag.Addon, label: string, icon: typeof Puzzle, rank: 1 }[]>()
    expectTypeOf(qux.withFields({ 1: { n: 1 }, 2: { n: 2 } }).withFallback({ n: 0 }).omit(1).get(1).n).toEqualTypeOf<2 | 0>()
  })

  it('has the last fallback that it was given', () => {
    const list = plans.withFallback({ price: 1, label: '?' }).withFallback({ icon: 'ban' })
    expect(list.get('a')).toStrictEqual({ value: 'a', label: 'a', icon: 'ban' })
    expectTypeOf(list.get('a').price).toEqualTypeOf<0 | 9 | undefined>()
  })

  it('serves flags and a codec as its source does', () => {
    const shown = rights.withFields({ share: { n: 1 }, edit: { n: 2 }, read: { n: 3 } }).withFallback()
    const codec = ltrlCodec({ tier: tiers.withFields({ 1: { n: 1 }, 2: { n: 2 } }).withFallback(), tags: [tags] })
    expect(ltrlFlags(shown).of('share').bits).toBe(8)
    expect(codec.decode({ tier: 9 }).tier).toBe(tiers.value[1])
    expect(errorOf(() => codec.decode({ tier: 5 }))).toMatch(/^UNKNOWN_CODE: tier/)
    expectTypeOf(codec.decode({ tags: ['ADDON'] })).toEqualTypeOf<{ tags: TagCode[] }>()
    expectTypeOf(ltrlFlags(shown)).toEqualTypeOf(ltrlFlags(rights))
  })
})
