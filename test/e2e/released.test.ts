import { createRequire } from 'node:module'
import { join } from 'node:path'
import { ltrl, ltrlCodec, ltrlFlags } from 'nuxt-ltrl/core'
import ts from 'typescript'
import { describe, expect, it } from 'vitest'
import { appAt, createApp, nuxtConfig, root } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'
import { checkAndBuild } from '../support/prepared.ts'
import { STRICTEST } from '../support/typescript.ts'

const OUTPUT = 'db/ltrl.ts'
const pick = (...keys) => lists => Object.fromEntries(keys.map(key => [key, lists[key]]))
const byPosition = data => `{ $data: ${data}, flags: 'position' }`

/** For each release: the shape of its rows, how it showed a set of flags, and the upgrade steps that its files need. */
const RELEASES = {
  '0.1.0': {
    shapeOf: ({ plan, day, role, group, delay }) => ({ plan, days: [day], owner: { role, group }, delay }),
    show: (set, list) => [list, [...set]],
    // This was `rights.omit('read')`.
    otherLists: { narrowed: ltrl({ $data: ['write', 'write', 'share'], flags: 'position' }) },
    upgrade: {
      'ltrl.config.ts': text => text
        .replace(/(?<=^ {2}(?:rights|byPosition): ).*(?=,$)|(?<=^ {2}plan: )\[[^\]]*\]/gm, byPosition)
        .replace(/(?<=^ {2}dollar\w+: ).*(?=,$)/gm, data => `{ $data: ${data} }`),
    },
  },
  '0.2.0': { shapeOf: lists => ({ ...pick('status', 'level', 'answer', 'region')(lists), days: [lists.day] }), show: (set, list) => [list, [...set]] },
  '0.3.0': { shapeOf: pick('state', 'status', 'region'), show: set => set.toRecord() },
  '0.4.0': { shapeOf: pick('state', 'rank', 'country'), show: set => set.toRecord() },
  '0.4.1': { shapeOf: pick('status', 'media', 'python'), show: set => set.toRecord(), upgrade: { 'ltrl/python.yaml': text => text.replace('3.10', '3.1') } },
  '0.5.0': { shapeOf: pick('status', 'level'), show: set => [...set] },
  '0.6.0': { shapeOf: pick('status', 'role', 'region'), show: set => [...set] },
}

function releasedApp(name, version, env) {
  const app = createApp(`${name}-${version}`, { env })
  app.copy(`test/released/${version}`)
  return app
}

function typeErrorsIn(file) {
  const program = ts.createProgram([file], { ...STRICTEST, skipLibCheck: true })
  return program.getSemanticDiagnostics(program.getSourceFile(file)).map(error => ts.flattenDiagnosticMessageText(error.messageText, ' '))
}

describe.each(Object.entries(RELEASES))('what was stored with %s', (version, { shapeOf, show, otherLists, upgrade = {} }) => {
  const released = appAt(join(root, 'test/released', version))

  function expectOpened(outputFile) {
    const lists = { ...createRequire(import.meta.url)(outputFile).useNuxtLtrlConfig(), ...otherLists }
    const [stored, opened] = ['stored.json', 'opened.json'].map(name => JSON.parse(released.read(name)))
    const codec = ltrlCodec(shapeOf(lists))
    const rows = stored.rows.map(codec.decode)
    // Where the bits name no list, they are those of `level`.
    const sets = stored.bits.map(each => Array.isArray(each) ? each : ['level', each]).map(([list, bits]) => show(ltrlFlags(lists[list]).from(bits), list))
    expect([rows, sets]).toEqual([opened.rows, opened.sets])
    if (opened.rowsAgain) expect(rows.map(codec.encode)).toEqual(opened.rowsAgain)
  }

  it('opens after `nuxt prepare`, which in CI leaves the lock untouched', async () => {
    // That release had no lock, and the upgrade step starts one.
    const hasLock = version !== '0.1.0'
    const app = releasedApp('stored', version, hasLock ? { CI: 'true' } : {})
    app.write({ 'nuxt.config.ts': nuxtConfig(`modules: ['nuxt-ltrl'], ltrlOptions: { output: '${OUTPUT}' }`) })
    for (const [path, edit] of Object.entries(upgrade)) app.write({ [path]: edit(app.read(path)) })
    await app.nuxt('prepare')

    expectOpened(join(app.dir, OUTPUT))
    expect(typeErrorsIn(join(app.dir, OUTPUT))).toEqual([])
    if (hasLock) expect(app.read('ltrl.lock.json')).toBe(released.read('ltrl.lock.json'))
    if (['0.3.0', '0.6.0'].includes(version)) {
      const { LtrlRegion } = createRequire(import.meta.url)(join(app.dir, OUTPUT))
      expect(Object.entries(LtrlRegion).map(([name, { iso }]) => [name, iso])).toEqual([['Georgia_GE', 'GE'], ['Georgia_US_GA', 'US-GA']])
    }
  })

  if (version === '0.1.0') return
  it('opens through the output file that the release wrote', () => {
    const file = join(releasedApp('output', version).dir, OUTPUT)
    expectOpened(file)
    // A list whose names clash passed a third argument. `nuxt prepare` writes the file without it, as above.
    expect(typeErrorsIn(file)).toEqual(['0.3.0', '0.6.0'].includes(version) ? ['Expected 2 arguments, but got 3.'] : [])
  })
})

it('the app of the last release type-checks, shows the values that it did, and opens what it stored', async () => {
  const app = releasedApp('released', '0.6.0', { CI: 'true' })
  await checkAndBuild(app)
  await using server = await app.start()
  await using tab = await openPage(server.url)
  await hydrated(tab.page)
  expect([await tab.page.innerText('p'), tab.problems]).toEqual(['Open GE 11', []])
  expect(JSON.parse(await tab.page.innerText('pre'))).toEqual(JSON.parse(app.read('page.json')))

  const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: app.read('stored.json') }
  const opened = await fetch(`${server.url}/api/stored`, request)
  expect(await opened.json()).toEqual(JSON.parse(app.read('opened.json')))
})
