// Runs twice, as members.test.ts does.
import { ltrl, ltrlCodec, ltrlFlags, ltrlMirror } from 'nuxt-ltrl/core'
import { describe, expect, expectTypeOf, it, vi } from 'vitest'
import { errorOf } from './error'
import { access, answer, bar, baz, foo, plans, qux, rights, tiers } from './subjects'

type Bar = typeof bar.codes[number]
type Qux = typeof qux.value[number]

const numbers = (length: number) => ltrl({ $data: Array.from({ length }, (_, index) => index), flags: 'position' })

describe('ltrlFlags', () => {
  const flags = ltrlFlags(ltrl({ $data: bar.value, flags: 'position' }))

  it('is an immutable set, with bits by position', () => {
    const set = flags.of('darkRed', 'primary')
    expect([set.bits, [...set], set.has('primary'), set.has('secondary')]).toEqual([5, ['primary', 'darkRed'], true, false])
    expect([set.with('secondary').bits, set.without('primary').bits, set.toggle('primary', 'secondary').bits, set.bits]).toEqual([7, 4, 6, 5])
    expect(set.toRecord()).toEqual({ primary: true, secondary: false, darkRed: true })
    expect([Object.isFrozen(set), JSON.stringify(set), flags.of().bits]).toEqual([true, '5', 0])
    expect([[...flags.from(6)], [...flags.from('2')], [...flags.from(1n)], [...ltrlFlags(tiers).from(2)]]).toEqual([['secondary', 'darkRed'], ['secondary'], ['primary'], [2]])
    expectTypeOf([...set.with('primary')]).toEqualTypeOf<Bar[]>()
    expectTypeOf(set.toRecord()).toEqualTypeOf<Record<Bar, boolean>>()
    expectTypeOf(set.bits).toEqualTypeOf<number>()
    expectTypeOf(set.has).toEqualTypeOf<(code: Bar) => boolean>()
  })

  it('needs no setting for an enum of distinct powers of two, which goes by value', () => {
    expect(ltrlFlags(ltrl({ write: 8, read: 2, top: 2 ** 52 })).of(8, 2 ** 52).bits).toBe(2 ** 52 + 8)
    expect(ltrlFlags(ltrl({ none: 0, read: 1, admin: 8 }).omit(0)).of(8).bits).toBe(8)
  })

  it.each([
    [{ None: 0, Read: 1, Write: 2, Admin: 4 }, true],
    [{ Read: 1, Write: 2, Admin: 8, All: 11 }, true],
    [{ Read: 1, Write: 2, All: ~0 }, true],
    [{ Read: 1, Top: 1 << 31, All: 0xFF }, true],
    [{ Read: 8, View: 8 }, true],
    [[8, 2], true],
    [[{ value: 1 }, { value: 4 }], true],
    [[1, 10, 100], false],
    [[0, 7, 9], false],
    [['read', 'write'], false],
    [{ $data: ['read', 'write'], stored: true }, false],
  ])('refuses %j, in production too, and offers the settings that fit', (data, couldBeBits) => {
    for (const mode of ['development', 'production']) {
      vi.stubEnv('NODE_ENV', mode)
      const error = errorOf(() => ltrlFlags(ltrl(data as string[])))
      expect(error).toMatch(/^INVALID_FLAGS: ltrlFlags can't tell which bit each member has.*flags: 'position'/s)
      expect(error.includes('flags: \'value\'')).toBe(couldBeBits)
    }
    vi.unstubAllEnvs()
  })

  it('refuses a narrowed list too, and prints a list that keeps its bits', () => {
    expect(errorOf(() => ltrlFlags(bar.omit('primary')))).toContain('pass ltrl({ $data: ["secondary", "darkRed"], flags: \'position\' })')
    expect(errorOf(() => ltrlFlags(access.asLabels()))).toContain('from `pick`, `omit` or `asLabels`')
    expect(errorOf(() => ltrlFlags(answer.omit(true)))).toContain('$data: [{ key: false }]')
  })

  it('is right up to 53 members', () => {
    const wide = ltrlFlags(numbers(53))
    expect(wide.of(...numbers(53).codes).bits).toBe(Number.MAX_SAFE_INTEGER)
    expect([...wide.from(2 ** 52 + 2 ** 31 + 1)]).toEqual([0, 31, 52])
    expect(errorOf(() => ltrlFlags(ltrl([...numbers(53).codes, 53.5])))).toMatch(/^INVALID_FLAGS: ltrlFlags got 54 members/)
    vi.stubEnv('NODE_ENV', 'production')
    expect(errorOf(() => ltrlFlags(numbers(54)))).toMatch(/^INVALID_FLAGS: 53 is past the 53 flags/)
    vi.unstubAllEnvs()
  })

  it('refuses what it does not know', () => {
    expect(errorOf(() => flags.from(9))).toMatch(/^UNKNOWN_BITS: 9 holds bits \(8\)/)
    for (const bits of [-1, 1.5, Number.NaN, 2 ** 60, '', ' 1']) expect(errorOf(() => flags.from(bits))).toMatch(/^UNKNOWN_BITS/)
    // @ts-expect-error "nope" is not a code
    expect(errorOf(() => flags.of('nope'))).toMatch(/^UNKNOWN_CODE/)
    // @ts-expect-error a constant is not a list
    expect(errorOf(() => ltrlFlags(foo))).toMatch(/^INVALID_FLAGS/)
  })
})

describe('the flags setting', () => {
  it('takes bits from an array, which may hold old names and gaps', () => {
    const flags = ltrlFlags(rights)
    expect([flags.of('read').bits, flags.of('edit').bits, [...flags.from(12)]]).toEqual([1, 4, ['share', 'edit']])
    expect(errorOf(() => flags.from(2))).toMatch(/^UNKNOWN_BITS/)
  })

  it('takes bits from values, with a zero and unions', () => {
    const flags = ltrlFlags(access)
    expect([flags.of(1, 4).bits, flags.of(13).bits, flags.of(0).bits, flags.of(13).without(4).bits]).toEqual([5, 13, 0, 9])
    expect([[...flags.from(13)], flags.from(13).has(13), flags.from(5).has(13)]).toEqual([[1, 4, 8], true, false])
    expect([flags.of().has(0), flags.of(1).has(0)]).toEqual([true, false])
  })

  it('keeps the bits through pick and omit', () => {
    const bits = [ltrlFlags(rights.omit('read')).of('edit'), ltrlFlags(access.pick(8)).of(8), ltrlFlags(tiers.omit(1)).of(2)]
    expect(bits.map(set => set.bits)).toEqual([4, 8, 2])
  })

  it.each([
    [{ Read: 1, Write: 2, All: ~0 }, 'If it stands for all of the other members, write it as 3'],
    [{ Read: 1, Top: 1 << 31 }, 'Write it as 2147483648, which has the same bits and no sign'],
    [{ Read: 1, Both: 1 << 31 | 1, Top: 1 << 31 }, 'Write it as 2147483649, which has the same bits and no sign'],
    [{ Read: 1, Half: 0.5 }, 'Give each member its bit as its code'],
  ])('says how to write a member of %j that is no flag, and never offers positions', ($data, advice) => {
    for (const mode of ['development', 'production']) {
      vi.stubEnv('NODE_ENV', mode)
      const error = errorOf(() => ltrlFlags(ltrl({ $data: $data as Record<string, number>, flags: 'value' })))
      expect([error.split('members that are. ')[1], error.includes('position')]).toEqual([`${advice}, or leave that member out of the list.`, false])
    }
    vi.unstubAllEnvs()
  })
})

describe('renamed codes', () => {
  it('are read as the new ones, through a chain', () => {
    expect([rights.parse('modify'), rights.tryParse('write'), rights['~standard'].validate('write'), tiers.parse('9')])
      .toEqual(['edit', 'edit', { value: 'edit' }, 2])
    expect(ltrlCodec({ tiers }).decode({ tiers: 9 }).tiers).toBe(tiers.resolve(2))
    expectTypeOf(rights.parse('modify')).toEqualTypeOf<'share' | 'edit' | 'read'>()
  })

  it.each(['first', 'last'])('are followed in linear time, with the oldest of a long chain %s', (place) => {
    function lookUpsFor(length: number) {
      const renamed = Array.from({ length }, (_, index) => ({ from: index + 1, to: (index + 2) % (length + 1) }))
      if (place === 'last') renamed.reverse()
      const get = vi.spyOn(Map.prototype, 'get')
      const list = ltrl({ $data: [0], renamed })
      const count = get.mock.calls.length
      get.mockRestore()
      expect([list.parse(1), list.parse(length)]).toEqual([0, 0])
      return count
    }
    expect(lookUpsFor(1000)).toBeLessThan(11 * lookUpsFor(100))
  })

  it('may be a number that YAML made of a version', () => {
    const versions = ltrl({ $data: ['3.9', '3.10'], renamed: [{ from: 3.1, to: '3.10' }] })
    expect([3.1, '3.1', '3.9', 3.9].map(versions.tryParse)).toEqual(['3.10', '3.10', '3.9', undefined])
  })

  it('are in no list or guard, and go with the code they lead to', () => {
    expect([rights.eval('write'), tiers.evalKey(9), rights.codes]).toEqual([false, false, ['share', 'edit', 'read']])
    expect([rights.tryParse('wipe'), rights.omit('edit').tryParse('write'), rights.pick('edit').parse('write')])
      .toEqual([undefined, undefined, 'edit'])
  })
})

describe('ltrlCodec', () => {
  const codec = ltrlCodec({ status: qux, history: [qux], owner: { kind: baz }, log: [{ tier: plans }] })
  const one = qux.resolve(1)

  it('round-trips to the very same options, and passes the rest through', () => {
    const when = new Date(0)
    const encoded = codec.encode({ when, status: one, history: [qux.resolve(2), null], owner: { kind: 'A' as const, name: 'x' } })
    expect(encoded).toStrictEqual({ when, status: 1, history: [2, null], owner: { kind: 'A', name: 'x' } })
    const decoded = codec.decode(encoded)
    expect(decoded.status).toBe(one)
    expect(decoded.history[0]).toBe(qux.resolve(2))
    expect(decoded.when).toBe(when)
    expect([codec.encode({ status: null }), codec.decode({ other: 1 }), codec.decode({ status: '1' })]).toStrictEqual([{ status: null }, { other: 1 }, { status: one }])
    expectTypeOf(encoded).toEqualTypeOf<{ when: Date, status: 1 | 2, history: (1 | 2 | null)[], owner: { kind: 'A' | 'B', name: string } }>()
    expectTypeOf(decoded).toEqualTypeOf<{ when: Date, status: Qux, history: (Qux | null)[], owner: { kind: 'A' | 'B', name: string } }>()
    expectTypeOf(codec.decode(JSON.parse('{}'))?.status).toEqualTypeOf<Qux | null | undefined>()
  })

  it('takes a copy of an option, as comes back from a payload', () => {
    expect(codec.encode({ status: { key: 2, label: 'Two' } as const })).toEqual({ status: 2 })
  })

  it('refuses an array or a promise in place of a row', () => {
    const rows = [{ status: 1 }]
    // @ts-expect-error an array is not one row
    expect(errorOf(() => codec.decode(rows))).toMatch(/^INVALID_ROW: row: an array is not an object/)
    // @ts-expect-error the promise is not awaited
    expect(errorOf(() => codec.decode(Promise.resolve(rows[0])))).toMatch(/^INVALID_ROW: row: This is a promise/)
    // @ts-expect-error nor is this one
    expect(errorOf(() => codec.encode(Promise.resolve({ status: one })))).toMatch(/This is a promise/)
    // @ts-expect-error the shape has one owner
    expect(errorOf(() => codec.decode({ owner: [{ kind: 'A' }] }))).toMatch(/^INVALID_ROW: owner: an array/)

    const decodeAny = <Row>(row: Row) => codec.decode(row)
    expectTypeOf(rows.map(codec.decode)).toEqualTypeOf<{ status: Qux }[]>()
    expectTypeOf(decodeAny(rows[0]!)).toEqualTypeOf<{ status: Qux }>()
    expectTypeOf(ltrlCodec([{ status: qux }]).decode(rows)).toEqualTypeOf<{ status: Qux }[]>()
  })

  it('refuses an object that a copy would leak or lose', () => {
    class User {
      status = 1
      passwordHash = 'secret'
      toJSON() { return { status: this.status } }
    }
    expect(errorOf(() => codec.decode(new User()))).toMatch(/^INVALID_ROW: row: This object has a `toJSON`.* `row.toJSON\(\)`/)
    expect(errorOf(() => codec.decode({ log: [new User()] }))).toMatch(/^INVALID_ROW: log\[0\]: This object has a `toJSON`/)
    expect(JSON.stringify(codec.decode(new User().toJSON()))).toBe('{"status":{"key":1,"label":"One"}}')

    const hiding = Object.defineProperty({ status: 1, passwordHash: 'secret' }, 'toJSON', { value: () => ({}) })
    expect(errorOf(() => codec.decode(hiding))).toMatch(/This object has a `toJSON`/)
    expect([JSON.stringify(codec.decode({ status: 1, toJSON: () => 'own' })), codec.decode(Object.create({ status: 1 }))]).toEqual(['"own"', { status: one }])

    const form = new FormData()
    form.set('status', '1')
    for (const row of [form, new URLSearchParams('status=1'), new Map([['status', '1']])]) {
      // @ts-expect-error a collection is no row
      expect(errorOf(() => codec.decode(row))).toMatch(/^INVALID_ROW: row: This is a collection.* `Object.fromEntries\(row\)`/)
      expect(codec.decode(Object.fromEntries(row))).toEqual({ status: one })
    }
  })

  it('never prints a string that stands in place of a row', () => {
    const body = '{"password":"secret"}'
    const errors = [body, { owner: body }, { log: body }, { log: [body] }].map(row => errorOf(() => codec.decode(row)))
    expect(errors.filter(error => !/^INVALID_ROW: \S+ a string is not an? \w+\. If it is JSON, parse it first\.$/.test(error))).toEqual([])
  })

  it('keeps the getters of a class instance, and does not promise its methods', () => {
    class Model {
      #status = 2
      get status() { return this.#status }
    }
    class Order extends Model {
      id = 7
      get title() { return `Order ${this.id}` }
      total() { return 5 }
    }
    const decoded = codec.decode(new Order())
    expect([decoded.status, decoded.title, decoded.total, JSON.stringify(decoded)]).toEqual([qux.resolve(2), 'Order 7', undefined, '{"id":7,"status":{"key":2,"label":"Two"}}'])
    expectTypeOf(decoded).toEqualTypeOf<{ id: number, title: string, status: Qux, total?: () => number }>()
    expect(Object.assign(decoded, { title: 'Mine' }).title).toBe('Mine')
    expect(codec.decode({ status: 1, total: () => 5 }).total()).toBe(5)
  })

  it('names the path of an error', () => {
    expect(errorOf(() => codec.decode({ log: [{ tier: 'fre' }] }))).toMatch(/^UNKNOWN_CODE: log\[0\]\.tier: "fre" .* Choices: "free"/)
    expect(errorOf(() => codec.decode({ history: 1 }))).toMatch(/^INVALID_ROW: history: 1 is not an array/)
    expect(errorOf(() => codec.decode('text'))).toMatch(/^INVALID_ROW: row: a string is not an object/)
    // @ts-expect-error a code is not an option
    expect(errorOf(() => codec.encode({ status: 1 }))).toMatch(/^INVALID_ROW: status: 1 is not an option/)
    // @ts-expect-error the label differs
    expect(errorOf(() => codec.encode({ status: { key: 1, label: 'Uno' } }))).toMatch(/^INVALID_ROW: status: The object differs/)
    // @ts-expect-error a string is not a shape
    expect(errorOf(() => ltrlCodec({ a: { b: 'x' } }))).toMatch(/^INVALID_LITERAL: `shape\.a\.b/)
  })
})

describe('ltrlMirror', () => {
  it('mirrors a tuple literal or an array', () => {
    const symbol = Symbol('s')
    const mirror = ltrlMirror(['A', 7, symbol])
    expect(mirror).toStrictEqual({ A: 'A', 7: 7, [symbol]: symbol })
    expect([Object.isFrozen(mirror), ltrlMirror(bar).darkRed, Object.keys(ltrlMirror(['__proto__']))]).toEqual([true, 'darkRed', ['__proto__']])
    expectTypeOf(mirror).toEqualTypeOf<{ readonly A: 'A', readonly 7: 7, readonly [symbol]: typeof symbol }>()
    expectTypeOf(ltrlMirror(bar)).toEqualTypeOf<{ readonly primary: 'primary', readonly secondary: 'secondary', readonly darkRed: 'darkRed' }>()
  })

  it('refuses what it could not mirror', () => {
    expect(errorOf(() => ltrlMirror([1, '1']))).toMatch(/^INVALID_LITERAL: `keys\[0\]`/)
    // @ts-expect-error null is not a key
    expect(errorOf(() => ltrlMirror(['a', null]))).toMatch(/^INVALID_LITERAL: `keys\[1\]` is null/)
    // @ts-expect-error an enum is not a tuple
    expect(errorOf(() => ltrlMirror(baz))).toMatch(/^INVALID_LITERAL/)
  })
})
