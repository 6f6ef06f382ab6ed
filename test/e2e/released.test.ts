import { expect, it } from 'vitest'
import { checksumOf, expectAsReleased, releasedApp } from '../support/released.ts'

it.each([
  ['0.1.0', 'aa5eeb2c72c2d35fd4a189f78f39bcd2f94414f9830c25df56ad8e44cda9d74f'],
  ['0.2.0', '09def7dd52e80406e0954a25d7879008384297b8efcc1d1caa0d75431cf9f6a8'],
])('the app of %s is as it was released', (version, checksum) => {
  expect(checksumOf(version)).toBe(checksum)
})

it('the app of 0.1.0 works as it did', () => expectAsReleased(releasedApp('0.1.0'), 'In Chief xl READER loud'))
