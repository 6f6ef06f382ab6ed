import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { createApp, nuxtConfig } from '../support/app.ts'
import { plain } from '../support/process.ts'

const LOCK = 'ltrl.lock.json'
const status = codes => ({ 'ltrl/status.json': JSON.stringify({ $data: codes, stored: true }) })

function storedApp(name, config = '', files = {}) {
  const nuxt = nuxtConfig(`modules: ['nuxt-ltrl'], ${config}`)
  return createApp(`lock-${name}`, { files: { 'nuxt.config.ts': nuxt, ...status(['a']), ...files } })
}

it('an app that stores nothing gets no file and no message', async () => {
  const app = storedApp('unused', '', { 'ltrl/status.json': '["a"]' })
  const before = readdirSync(app.dir)
  expect(await app.nuxt('prepare')).not.toContain('ltrl')
  expect(readdirSync(app.dir).filter(name => !before.includes(name))).toEqual(['.nuxt'])
})

it('a build records additions once it has succeeded', async () => {
  const app = storedApp('build', '', { 'server/api/broken.ts': 'export default (' })
  expect([(await app.tryNuxt('build')).code, existsSync(join(app.dir, LOCK))]).toEqual([1, false])
  app.remove('server')
  await app.nuxt('build')
  expect(app.read(LOCK)).toContain('{ "code": "a" }')
})

it('reads with CRLF and a byte-order mark, and never overwrites what it can\'t read', async () => {
  const app = storedApp('saved')
  await app.nuxt('prepare')
  const lock = app.read(LOCK)
  app.write({ [LOCK]: `\uFEFF${lock.replaceAll('\n', '\r\n')}` })
  await app.nuxt('prepare', { CI: 'true' })

  for (const [text, message] of [
    [lock.replace('    "status"', '<<<<<<< HEAD\n$&'), `${LOCK}:4: The file has a merge conflict`],
    [lock.replace('"version": 1', '"version": 2'), `${LOCK}: The file has format 2`],
  ]) {
    app.write({ [LOCK]: text })
    expect(await app.tryNuxt('prepare')).toEqual({ code: 1, output: expect.stringContaining(message) })
    expect(app.read(LOCK)).toBe(text)
  }
})

it('a code that only a development override adds is never recorded', async () => {
  const app = storedApp('override', '$development: { ltrl: { status: base => [...base, \'debug\'] } }')
  await app.nuxt('prepare')
  await app.nuxt('prepare', { NODE_ENV: 'development' })
  expect(app.read('.nuxt/ltrl/index.d.ts')).toContain('"debug"')
  await app.nuxt('prepare', { CI: 'true' })
  expect(app.read(LOCK)).not.toContain('debug')
})

it('nuxt dev only warns, and keeps the output file up to date', async () => {
  const app = storedApp('dev', 'ltrlOptions: { output: \'db/ltrl.ts\' }')
  await app.nuxt('prepare')
  const lock = app.read(LOCK)
  await using server = await app.dev()
  app.write(status(['b']))
  await expect.poll(() => plain(server.output())).toContain('status no longer has the stored code "a"')
  await expect.poll(() => app.read('db/ltrl.ts')).toContain('readonly ["b"]')
  await expect.poll(() => fetch(server.url).then(response => response.status, () => 0)).toBe(200)
  expect(app.read(LOCK)).toBe(lock)
})

it('the output has the same bytes anywhere, a build says when it wrote it, and another\'s file is left alone', async () => {
  const [app, twin] = ['output', 'output-twin/deeper'].map(name => storedApp(name, 'ltrlOptions: { output: \'db/ltrl.ts\' }'))
  await twin.nuxt('prepare')
  expect(await app.nuxt('build')).toContain('db/ltrl.ts was out of date')
  expect(app.read('db/ltrl.ts')).toBe(twin.read('db/ltrl.ts'))

  app.write({ 'db/ltrl.ts': 'export const mine = 1' })
  expect(await app.tryNuxt('prepare')).toEqual({ code: 1, output: expect.stringContaining('db/ltrl.ts: nuxt-ltrl did not write this file') })
  expect(app.read('db/ltrl.ts')).toBe('export const mine = 1')
})
