// Runs twice, as members.test.ts does.
import { ltrl } from 'nuxt-ltrl/core'
import { expect, expectTypeOf, it, vi } from 'vitest'
import { errorOf } from './error'

enum Tide { Low = 'low', High = 'high' }
enum Level { Low, High }
enum Digit { One = '1', Two = '2' }

/* eslint-disable @typescript-eslint/no-namespace -- generators add their functions to an enum in this way */
enum Switch { On = 'on' }
namespace Switch {
  export const parse = (text: string) => text
}
enum Step { First }
namespace Step {
  export const next = (step: Step) => step + 1
}

it('match takes the keys that a Record of the enum takes', () => {
  const tides = ltrl(Tide)
  const byText = tides.match(Tide.Low, { low: member => member, high: () => null })
  const byMember = tides.match(Tide.High, { [Tide.Low]: () => 1 as const, [Tide.High]: member => member })
  const mixed = tides.match(Tide.High, { low: () => 1 as const, _: member => member })
  const byNumber = ltrl(Level).match(Level.High, { 0: () => null, 1: member => member })
  const byDigit = ltrl(Digit).match(Digit.One, { 1: member => member, 2: () => null })
  expect([byText, byMember, mixed, byNumber, byDigit]).toEqual(['low', 'high', 'high', 1, '1'])
  expectTypeOf([byText, byMember, mixed, byNumber, byDigit] as const)
    .toEqualTypeOf<readonly [Tide.Low | null, Tide.High | 1, Tide | 1, Level.High | null, Digit.One | null]>()

  // @ts-expect-error `high` is missing
  tides.match(Tide.Low, { low: () => 1 })
  // @ts-expect-error `Low` is a key of the enum, and no code
  tides.match(Tide.Low, { Low: () => 1, _: () => 2 })
})

it('`of` passes over null, and the functions of a namespace', () => {
  const nullable = { Low: 'low', High: 'high', Null: null } as const
  const lists = [ltrl({ $data: ['low', 'high'], of: nullable }), ltrl({ $data: ['low', 'high'], of: ['high', 'low', null] }), ltrl({ $data: ['on'], of: Switch }), ltrl({ $data: [0], of: Step })]
  expect(lists.map(list => list.size)).toEqual([2, 2, 1, 1])
  // @ts-expect-error `high` is missing
  expect(errorOf(() => ltrl({ $data: ['low'], of: nullable }))).toContain('has "high" (High), which the list lacks')
})

it('a spread of numeric enums is one enum', () => {
  enum Extra { Top = 5 }
  const all = ltrl({ ...Level, ...Extra })
  expect([all.value, ltrl({ $data: [0, 1, 5], of: { ...Level, ...Extra } }).size]).toEqual([{ Low: 0, High: 1, Top: 5 }, 3])
  expectTypeOf(all.keys[0]).toEqualTypeOf<'Low' | 'High' | 'Top'>()
  expectTypeOf(all.codes[0]).toEqualTypeOf<Level | Extra>()
})

it('`of` holds a list to an enum or an array, and is no part of it', () => {
  const tides = ltrl({ $data: { high: { label: 'Flood' }, low: { label: 'Ebb' } }, of: Tide })
  expect([tides.value, ltrl({ $data: [1, 0], of: Level }).codes]).toEqual([[{ key: 'high', label: 'Flood' }, { key: 'low', label: 'Ebb' }], [1, 0]])
  expectTypeOf(tides.codes[0]).toEqualTypeOf<'low' | 'high'>()
  // Such an array need not hold every member of its type.
  const some: Tide[] = [Tide.Low]
  expect([ltrl({ $data: ['low'], of: some }).size, ltrl({ $data: ['low'], of: some as string[] }).size, ltrl({ $data: some as string[], of: ['low'] }).size]).toEqual([1, 1, 1])

  // @ts-expect-error `high` is missing
  const lacking = () => ltrl({ $data: ['low'], of: Tide })
  expect(errorOf(lacking)).toMatch(/^INVALID_LITERAL: `value.of` has "high" \(High\), which the list lacks/)
  // @ts-expect-error 2 is extra
  expect(errorOf(() => ltrl({ $data: [{ id: 0 }, { id: 1 }, { id: 2 }], of: Level }))).toMatch(/lacks 2, which the list has/)
  // @ts-expect-error `of` is undefined
  expect(errorOf(() => ltrl({ $data: ['low'], of: undefined }))).toMatch(/^INVALID_LITERAL: `value.of` is undefined/)

  vi.stubEnv('NODE_ENV', 'production')
  expect(lacking().codes).toEqual(['low'])
  vi.unstubAllEnvs()
})
