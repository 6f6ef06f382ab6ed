// A guard narrows a miss only where the list's codes are known exactly.
import { type LtrlCongruentLiteral, type LtrlEnumLiteral, type LtrlTupleLiteral, ltrl, ltrlCodec } from 'nuxt-ltrl/core'
import { expect, expectTypeOf, it } from 'vitest'

type Size = 's' | 'm' | 'l'
const sizes = ltrl(['s', 'm', 'l'])
const named = ltrl({ small: 's', medium: 'm', large: 'l' })
const options = ltrl([{ key: 's' }, { key: 'm' }, { key: 'l' }])
const some: Size[] = ['s']
const widths = { s: 1, m: 2, l: 3 }

it('a miss keeps its type after a pick or an omit of codes that are known only at run time', () => {
  const miss = (size: Size) => [
    !sizes.pick(...some).has(size) && size,
    !sizes.pick(some[0]!).eval(size) && size,
    !sizes.omit(...some).omit('m').has(size) && size,
    !named.pick(...some).has(size) && size,
    !named.omit(...some).omit('m').eval(size) && size,
    !options.pick(...some).has(size) && size,
    !options.omit(...some).omit('m').evalKey(size) && size,
  ] as const
  type Kept = Size | false
  expectTypeOf(miss).returns.toEqualTypeOf<readonly [Kept, Kept, Kept, Kept, Kept, Kept, Kept]>()
  expect(miss('m')).toEqual(Array.from({ length: 7 }).fill('m'))
})

it('and so does a key, or an option', () => {
  const miss = (key: 'small' | 'large', option: typeof options.value[number]) => [
    !named.pick(...some).evalKey(key) && key,
    !named.pick(...some).asLabels().has(key) && key,
    !options.pick(...some).eval(option) && option.key,
  ] as const
  expectTypeOf(miss).returns.toEqualTypeOf<readonly ['small' | 'large' | false, 'small' | 'large' | false, Size | false]>()
  expect(miss('large', options.resolve('l'))).toEqual(['large', 'large', 'l'])
})

it('and any miss in data that is typed loosely', () => {
  const table: Record<string, string> = { s: 's' }
  const miss = (size: Size, text: string) => [
    !ltrl(some).has(size) && size,
    !ltrl([some[0]!]).has(size) && size,
    !ltrl(some[0]!).eval(size) && size,
    !ltrl(some.map(key => ({ key }))).has(size) && size,
    !ltrl(some as string[]).has(text) && text,
    !ltrl(table).evalKey(text) && text,
  ] as const
  expectTypeOf(miss).returns.toEqualTypeOf<readonly [Size | false, Size | false, Size | false, Size | false, string | false, string | false]>()
  expect(miss('m', 'x')).toEqual(['m', 'm', 'm', 'm', 'x', 'x'])
})

it('and an input that may be something else altogether', () => {
  const miss = (sizeOrMore: Size | Size[], text: string | number) => [
    !sizes.omit(...some).has(sizeOrMore) && sizeOrMore,
    !ltrl(some as string[]).has(text) && text,
  ] as const
  expectTypeOf(miss).returns.toEqualTypeOf<readonly [Size | Size[] | false, string | number | false]>()
  expect(miss('s', 'x')).toEqual(['s', 'x'])
})

it('one of several tuples names no code for certain', () => {
  const byRole = { editor: ['s', 'm'], reader: ['l'] } as const
  const use = (role: keyof typeof byRole, size: Size) => [!sizes.pick(...byRole[role]).has(size) && size, sizes.omit(...byRole[role]).codes[0]] as const
  expectTypeOf(use).returns.toEqualTypeOf<readonly [Size | false, Size]>()
  expect(use('reader', 's')).toEqual(['s', 's'])
})

it('a hit is still a code there', () => {
  const allowed = sizes.pick(...some)
  function describe(size: Size | null, input: unknown, text: string) {
    if (allowed.has(input)) expectTypeOf(input).toEqualTypeOf<Size>()
    if (allowed.has(text)) expectTypeOf(text).toEqualTypeOf<Size>()
    if (size && allowed.has(size)) expectTypeOf(widths[size]).toEqualTypeOf<number>()
    if (allowed.has(size)) return `${allowed.label(size)} ${widths[allowed.parse(size)]}`
    expectTypeOf(size).toEqualTypeOf<Size | null>()
  }
  expectTypeOf(([] as unknown[]).filter(allowed.has)).toEqualTypeOf<Size[]>()
  expectTypeOf(ltrlCodec({ allowed }).decode({ allowed: 's' })).toEqualTypeOf<{ allowed: Size }>()
  expect([describe('s', 0, ''), describe('m', 0, '')]).toEqual(['S 1', undefined])
})

it('a miss keeps its type after a hit in another such list', () => {
  const [all, few] = [sizes.omit(...some), sizes.pick(...some)]
  function miss(size: Size | null) {
    const known = all.has(size) ? size : null
    return !few.has(known) && known
  }
  expectTypeOf<NonNullable<Exclude<ReturnType<typeof miss>, false>>>().not.toBeNever()
  expectTypeOf(miss).returns.toExtend<Size | null | false>()
  expect(miss('m')).toBe('m')
})

it('a hit is still a code where the input is a TypeScript enum or a type parameter', () => {
  enum Column { Small = 's', Huge = 'xl' }
  const few = sizes.pick(...some)
  const ofEnum = (size: Column | null) => few.has(size) && size.length + few.label(size)
  const ofParameter = <Some extends Size>(size: Some | undefined) => few.has(size) && size.length + few.label(size)
  expect([ofEnum(Column.Small), ofEnum(Column.Huge), ofParameter('s'), ofParameter(undefined)]).toEqual(['1S', false, '1S', false])
})

it('exact codes narrow both ways', () => {
  enum Level { Low, High }
  const miss = (size: Size | 'xl', level: Level | null) => [
    !sizes.has(size) && size,
    !named.has(size) && size,
    !options.has(size) && size,
    !ltrl({ s: { n: 1 }, m: { n: 2 }, l: { n: 3 } }).has(size) && size,
    !sizes.omit('l').has(size) && size,
    !sizes.pick(...some).pick('s').has(size) && size,
    !ltrl(Level).has(level) && level,
  ] as const
  type Xl = 'xl' | false
  expectTypeOf(miss).returns.toEqualTypeOf<readonly [Xl, Xl, Xl, Xl, 'l' | Xl, 'm' | 'l' | Xl, null | false]>()
  expectTypeOf(sizes.has).toEqualTypeOf<(input: unknown) => input is Size>()
  expect(miss('xl', null)).toEqual([...Array.from({ length: 6 }).fill('xl'), null])
})

it('such a list still fits a plain annotation', () => {
  const tuple: LtrlTupleLiteral<readonly Size[]> = sizes.pick(...some)
  const loose: LtrlTupleLiteral<readonly string[]> = ltrl(some as string[])
  const keyed: LtrlEnumLiteral<Partial<typeof named.value>, Size> = named.pick(...some)
  const congruent: LtrlCongruentLiteral<readonly typeof options.value[number][]> = options.pick(...some)
  expect([tuple, loose, keyed, congruent].map(list => list.size)).toEqual([1, 1, 1, 1])
})

it('an enum keeps the keys that may be left, however often it is narrowed', () => {
  const codes: ('admin' | 'editor')[] = ['admin', 'editor']
  const picked = ltrl({ Admin: 'admin', Editor: 'editor' }).pick(...codes)
  for (const left of [picked.omit('admin'), picked.pick('editor'), picked.pick(...codes).omit('admin')]) {
    expect([left.keyOf('editor'), left.keys, left.value, left.asLabels().value]).toEqual(['Editor', ['Editor'], { Editor: 'editor' }, [{ key: 'Editor', label: 'editor' }]])
    expectTypeOf(left.keys[0]).toEqualTypeOf<'Editor'>()
    expectTypeOf(left.value).toEqualTypeOf<{ readonly Editor?: 'editor' }>()
    expectTypeOf(left.asLabels().value).toEqualTypeOf<readonly { readonly key: 'Editor', readonly label: 'editor' }[]>()
  }
  expectTypeOf(picked.omit('admin').keyOf('editor')).toEqualTypeOf<'Editor'>()
  expectTypeOf(picked.omit('admin').resolve('Editor')).toEqualTypeOf<'editor'>()

  const loose = { Admin: 'admin', Editor: 'editor' }
  expect(ltrl(loose).pick('admin').keyOf('admin')).toBe('Admin')
  expectTypeOf(ltrl(loose).pick('admin').keyOf('admin')).toEqualTypeOf<'Admin' | 'Editor'>()
  expectTypeOf(ltrl(loose).pick('admin').value).toEqualTypeOf<{ readonly Admin?: string, readonly Editor?: string }>()
})
