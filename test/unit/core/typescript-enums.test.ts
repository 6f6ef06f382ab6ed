// Runs twice, as members.test.ts does.
import { ltrl } from 'nuxt-ltrl/core'
import { expect, expectTypeOf, it } from 'vitest'

enum Tide { Low = 'low', High = 'high' }
enum Level { Low, High }
enum Digit { One = '1', Two = '2' }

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
