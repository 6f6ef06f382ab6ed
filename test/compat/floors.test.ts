import { beforeAll, describe, expect, it } from 'vitest'
import { DELIVERIES } from '../support/app.ts'
import { addToLockedApp, expectMainJob, installApp } from '../support/installed.ts'
import { attempt, run } from '../support/process.ts'

// Each app was locked a few days after its Nuxt came out, and adds the module today.
describe.each([['3.19.0', '2025-09-04'], ['4.1.0', '2025-09-04'], ['4.1.1', '2025-09-10'], ['4.4.2', '2026-03-16']])('Nuxt %s, locked on %s', (nuxt, date) => {
  let app, before
  const versionsOf = name => Object.entries(JSON.parse(app.read('package-lock.json')).packages)
    .filter(([path]) => path.endsWith(`node_modules/${name}`)).map(([, { version }]) => version).sort()

  beforeAll(async () => {
    app = await installApp(`nuxt-${nuxt}`, { nuxt, before: date })
    before = ['@nuxt/kit', 'vue'].map(versionsOf)
    await addToLockedApp(app)
  })

  it('gets no second kit or Vue, and npm 10 accepts the lockfile', async () => {
    expect(['@nuxt/kit', 'vue'].map(versionsOf)).toEqual(before)
    expect(await attempt('npm', ['ls', '--all'], { cwd: app.dir })).toEqual({ code: 0, output: expect.not.stringContaining('invalid') })
    await run('npx', ['--yes', 'npm@10', 'ci', '--dry-run'], { cwd: app.dir })
  })

  it.each(nuxt.endsWith('.0') ? DELIVERIES : [DELIVERIES[0]])('%s', delivery => expectMainJob(app, `srcDir: 'app', serverDir: 'server', ltrlOptions: { delivery: '${delivery}' },`))
})

it('an older Nuxt stops the build, and is told which it needs', async () => {
  const files = { 'nuxt.config.ts': 'export default { modules: ["nuxt-ltrl"] }' }
  const app = await installApp('nuxt-too-old', { nuxt: '4.0.3', files })
  expect(await app.tryNuxt('build')).toEqual({ code: 1, output: expect.stringContaining('has Nuxt 4.0.3, but nuxt-ltrl needs ^3.19.0 || ^4.1.0') })
})
