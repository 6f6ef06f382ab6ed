// The app of 0.2.0 needs @nuxtjs/i18n, so it runs here and not beside the others.
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { root } from '../support/app.ts'
import { attempt, run } from '../support/process.ts'
import { expectAsReleased, releasedApp } from '../support/released.ts'

it('the app of 0.2.0 works as it did, and CI leaves its lock untouched', async () => {
  const app = releasedApp('0.2.0', { extras: true, env: { CI: 'true' } })
  const lock = app.read('ltrl.lock.json')
  await expectAsReleased(app, 'Payé Sun')
  expect(app.read('ltrl.lock.json')).toBe(lock)
})

it.each([
  ['0.2.0', [1, 'GE']],
  ['0.3.0', [1, 's', 'png']],
  ['0.4.0', [1, 's', 'Mate']],
  ['0.4.1', [2, 'Billed']],
  ['0.5.0', [1, 'Open']],
])('the output file that %s wrote still runs and type-checks', async (version, names) => {
  const app = releasedApp(version, { extras: true })
  app.remove('tsconfig.json')
  expect(JSON.parse(await run(process.execPath, ['db/script.ts'], { cwd: app.dir }))).toEqual([names, JSON.parse(app.read('opened.json'))])
  const flags = '--noEmit --strict --skipLibCheck --allowImportingTsExtensions --resolveJsonModule --target es2023 --module preserve db/script.ts'
  expect(await attempt(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), ...flags.split(' ')], { cwd: app.dir })).toEqual({ code: 0, output: '' })
})
