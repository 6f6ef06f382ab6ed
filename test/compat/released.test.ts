// This app needs @nuxtjs/i18n, so it runs here and not beside the first.
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { root } from '../support/app.ts'
import { attempt, run } from '../support/process.ts'
import { expectAsReleased, releasedApp } from '../support/released.ts'

const inCI = () => releasedApp('0.2.0', { extras: true, env: { CI: 'true' } })

it('the app of 0.2.0 works as it did, and CI leaves its lock untouched', async () => {
  const app = inCI()
  const lock = app.read('ltrl.lock.json')
  await expectAsReleased(app, 'Payé Sun')
  expect(app.read('ltrl.lock.json')).toBe(lock)
})

it('the output file that 0.2.0 wrote still runs and type-checks', async () => {
  const app = inCI()
  app.remove('tsconfig.json')
  expect(JSON.parse(await run(process.execPath, ['db/script.ts'], { cwd: app.dir }))).toEqual([[1, 'GE'], JSON.parse(app.read('opened.json'))])
  const flags = '--noEmit --strict --skipLibCheck --allowImportingTsExtensions --resolveJsonModule --target es2023 --module preserve db/script.ts'
  expect(await attempt(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), ...flags.split(' ')], { cwd: app.dir })).toEqual({ code: 0, output: '' })
})
