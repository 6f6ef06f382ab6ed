import { expect, it } from 'vitest'
import { checksumOf, expectAsReleased, releasedApp } from '../support/released.ts'

it.each([
  ['0.1.0', 'aa5eeb2c72c2d35fd4a189f78f39bcd2f94414f9830c25df56ad8e44cda9d74f'],
  ['0.2.0', '09def7dd52e80406e0954a25d7879008384297b8efcc1d1caa0d75431cf9f6a8'],
  ['0.3.0', 'c741cb7f0f581699d3f495342e01c457bc187c89f6ce6f6b93b5df259c2c09e2'],
  ['0.4.0', '775ea224147cea651e291c1d5623ff507a9a4b66dad4fe3aac4b7478e4e83e06'],
  ['0.4.1', '2f507229783df4d536f2de777b85863b534907759f47ff72c54e01432af43f11'],
  ['0.5.0', '3027e574e41d29c7536a5ccbd673b58949f2d709e5d0a8f72749b479283c36df'],
])('the app of %s is as it was released', (version, checksum) => {
  expect(checksumOf(version)).toBe(checksum)
})

it('the app of 0.1.0 works as it did', () => expectAsReleased(releasedApp('0.1.0'), 'In Chief xl READER loud'))

it.each([
  ['0.3.0', 'false sml 5 1'],
  ['0.4.0', 'true s Denmark'],
  ['0.4.1', 'Features 3.1 AK'],
  ['0.5.0', 'Open Of'],
])('the app of %s works as it did, and CI leaves its committed files untouched', async (version, paragraph) => {
  const app = releasedApp(version, { env: { CI: 'true' } })
  // 0.4.0 exported more types from the output file.
  const readCommitted = () => ['ltrl.lock.json', ...version === '0.3.0' ? [] : ['db/ltrl.ts']].map(app.read)
  const committed = readCommitted()
  await expectAsReleased(app, paragraph)
  expect(readCommitted()).toEqual(committed)
})
