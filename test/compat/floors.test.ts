import { expect, it } from 'vitest'
import { addToLockedApp, expectAcceptedLock, installApp, versionsIn } from '../support/installed.ts'

// The matrix checks the lockfiles of its own dates.
it.each([['4.1.1', '2025-09-10'], ['4.4.2', '2026-03-16']])('the module fits the lockfile of Nuxt %s from %s', async (nuxt, date) => {
  const app = await installApp(`lock-${nuxt}`, { nuxt, before: date, flags: ['--package-lock-only'] })
  const before = versionsIn(app)
  await addToLockedApp(app, '--package-lock-only')
  await expectAcceptedLock(app, before)
})

it('an older Nuxt stops the build, and is told which it needs', async () => {
  const files = { 'nuxt.config.ts': 'export default { modules: ["nuxt-ltrl"] }' }
  const app = await installApp('nuxt-too-old', { nuxt: '4.0.3', files })
  expect(await app.tryNuxt('build')).toEqual({ code: 1, output: expect.stringContaining('has Nuxt 4.0.3, but nuxt-ltrl needs ^3.19.0 || ^4.1.0') })
})
