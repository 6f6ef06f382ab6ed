import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { createApp, root } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'

const CHECKSUMS = { '0.1.0': 'aa5eeb2c72c2d35fd4a189f78f39bcd2f94414f9830c25df56ad8e44cda9d74f' }

describe.each(Object.keys(CHECKSUMS))('an app written against %s', (version) => {
  const folder = `test/released/${version}`

  it('is as it was released', () => {
    const files = readdirSync(join(root, folder), { recursive: true, withFileTypes: true })
      .filter(entry => entry.isFile())
      .map(entry => readFileSync(join(entry.parentPath, entry.name), 'utf8').replaceAll('\r\n', '\n'))
    expect(createHash('sha256').update(files.sort().join()).digest('hex')).toBe(CHECKSUMS[version])
  })

  it('type-checks, shows the same values and opens what it stored', async () => {
    const app = createApp(`released-${version}`)
    app.copy(folder)
    await app.nuxt('prepare')
    expect(await app.typecheck()).toEqual({ code: 0, output: '' })
    await app.nuxt('build')
    await using server = await app.start()
    await using tab = await openPage(server.url)
    await hydrated(tab.page)
    expect([await tab.page.innerText('p'), tab.problems]).toEqual(['In Chief xl READER loud', []])
    expect(JSON.parse(await tab.page.innerText('pre'))).toEqual(JSON.parse(app.read('page.json')))

    const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: app.read('stored.json') }
    const opened = await fetch(`${server.url}/api/stored`, request)
    expect(await opened.json()).toEqual(JSON.parse(app.read('opened.json')))
  })
})
