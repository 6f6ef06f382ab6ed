import { beforeAll, describe, expect, it } from 'vitest'
import { DELIVERIES } from '../support/app.ts'
import { expectMainJob, installApp } from '../support/installed.ts'

describe.each(['3.19.0', '4.1.0'])('Nuxt %s, the oldest of its line', (nuxt) => {
  let app
  beforeAll(async () => {
    app = await installApp(`nuxt-${nuxt}`, { nuxt })
  })

  it.each(DELIVERIES)('%s', delivery => expectMainJob(app, `srcDir: 'app', serverDir: 'server', ltrlOptions: { delivery: '${delivery}' },`))
})

it('an older Nuxt stops the build, and is told which it needs', async () => {
  const files = { 'nuxt.config.ts': 'export default { modules: ["nuxt-ltrl"] }' }
  const app = await installApp('nuxt-too-old', { nuxt: '4.0.3', files })
  expect(await app.tryNuxt('build')).toEqual({ code: 1, output: expect.stringContaining('has Nuxt 4.0.3, but nuxt-ltrl needs ^3.19.0 || ^4.1.0') })
})
