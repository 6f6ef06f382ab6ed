import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { createApp, root } from './app.ts'
import { hydrated, openPage } from './chromium.ts'
import { checkAndBuild } from './prepared.ts'

export function checksumOf(version) {
  const files = readdirSync(join(root, 'test/released', version), { recursive: true, withFileTypes: true })
    .filter(entry => entry.isFile())
    .map(entry => readFileSync(join(entry.parentPath, entry.name), 'utf8').replaceAll('\r\n', '\n'))
  return createHash('sha256').update(files.sort().join()).digest('hex')
}

export function releasedApp(version, settings) {
  const app = createApp(`released-${version}`, settings)
  app.copy(`test/released/${version}`)
  return app
}

/** The app type-checks, shows the values that it did, and opens what it stored. */
export async function expectAsReleased(app, paragraph) {
  await checkAndBuild(app)
  await using server = await app.start()
  await using tab = await openPage(server.url)
  await hydrated(tab.page)
  expect([await tab.page.innerText('p'), tab.problems]).toEqual([paragraph, []])
  expect(JSON.parse(await tab.page.innerText('pre'))).toEqual(JSON.parse(app.read('page.json')))

  const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: app.read('stored.json') }
  const opened = await fetch(`${server.url}/api/stored`, request)
  expect(await opened.json()).toEqual(JSON.parse(app.read('opened.json')))
}
