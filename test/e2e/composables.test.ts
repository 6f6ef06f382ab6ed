import { expect, it } from 'vitest'
import { createApp, DELIVERIES } from '../support/app.ts'

/** An app whose own tests are the core's, run on what the composables return. */
function testedApp(name, env) {
  const app = createApp(name, { fixture: 'user-tests', env })
  for (const file of ['samples.ts', 'error.ts', 'members.test.ts', 'long-form.test.ts', 'storage.test.ts', 'outside-codes.test.ts', 'derived.test.ts', 'any-list.test.ts']) {
    app.copy(`test/unit/core/${file}`, `test/nuxt/${file}`)
  }
  return app
}

it.each(DELIVERIES)('every member works, and a component mounts, in the nuxt test environment: %s', async (DELIVERY) => {
  const app = testedApp(`user-tests-${DELIVERY}`, { DELIVERY })
  await app.nuxt('prepare')
  const { code, output } = await app.vitest()
  expect([code, output]).toEqual([0, expect.stringMatching(/Test Files +8 passed \(8\)/)])
})

it('a literal can be mocked beside a running server too', async () => {
  const app = createApp('user-tests-nitro', { fixture: 'user-tests' })
  app.copy('test/unit/core/samples.ts', 'test/nuxt/samples.ts')
  // test-utils can't resolve the app's manifest there.
  app.write({ 'vitest.config.ts': app.read('vitest.config.ts').replace('maxWorkers', 'environmentOptions: { nuxt: { nitroEnvironment: true, overrides: { experimental: { appManifest: false } } } }, $&') })
  await app.nuxt('prepare')
  expect(await app.vitest()).toEqual({ code: 0, output: expect.stringMatching(/Test Files +2 passed \(2\)/) })
})

it('every member has its exact type', async () => {
  const app = testedApp('user-tests-types')
  await app.nuxt('prepare')
  expect(app.read('.nuxt/tsconfig.app.json')).toContain('../test/nuxt/**/*')
  expect(await app.typecheck()).toEqual({ code: 0, output: '' })
})

it('plain vitest runs a file that uses the auto-imports, in a clone with no output file', async () => {
  const app = createApp('plain-tests', { fixture: 'plain-tests' })
  await app.nuxt('prepare', { CI: 'true' })
  expect(await app.vitest()).toEqual({ code: 0, output: expect.stringMatching(/Tests +1 passed/) })
})
