// Code that names no literal does the same with the module as without it.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, it } from 'vitest'
import { appAt, createApp, root } from '../support/app.ts'
import { addWorkspacePackage, configOfImports, SIDES } from '../support/host-app.ts'

const app = createApp('guest', { fixture: 'host', files: configOfImports(3) })
addWorkspacePackage(app, { scripts: 20, routes: 10 })

async function askAll({ url }) {
  const get = path => fetch(url + path).then(response => response.text())
  return {
    page: /<main.*<\/main>/s.exec(await get('/'))?.[0].replace(/<[^>]*>/g, '').trim(),
    own: JSON.parse(await get('/api/own')),
    workspace: JSON.parse(await get('/api/route3')),
    file: await get('/files/own.txt'),
  }
}

// The logger counts a line that is repeated soon enough.
const problemsIn = output => new Set(output.replace(/ \(x\d+\)/g, '').split('\n').filter(line => /warn|error/i.test(line)))

async function runDev(env) {
  const logger = `--import=${pathToFileURL(join(root, 'test/support/log-files.cjs'))}`
  const takeLog = () => {
    const lines = app.read('node_modules/files.log').split('\n').filter(Boolean)
    app.write({ 'node_modules/files.log': '' })
    return lines.map(line => line.split(' '))
  }
  app.write({ 'node_modules/files.log': '' })
  await using server = await appAt(app.dir, { ...env, NODE_OPTIONS: logger, FILE_LOG: join(app.dir, 'node_modules/files.log') }).dev()
  const answers = await askAll(server)
  const atStart = takeLog()
  // The first seconds may still belong to the start.
  const seconds = []
  while (seconds.length < 6) seconds.push(await setTimeout(1000).then(takeLog))
  return { answers, atStart, whileIdle: seconds.at(-1), problems: problemsIn(server.output()) }
}

async function runBuild(env) {
  const problems = problemsIn(await app.nuxt('build', env))
  await using server = await app.start()
  return { answers: await askAll(server), problems }
}

const dev = {}
beforeAll(async () => {
  for (const [side, env] of Object.entries(SIDES)) dev[side] = await runDev(env)
})

const ANSWERS = { page: 'vite plugin 4 own true,3', own: ['nitro plugin', 'virtual', 1, true, 'own'], file: 'own' }

it('in dev, an app with its own plugins, aliases, auto-imports, syntax and prop types serves the same', () => {
  // Node loads the workspace package from its own folder, so it was not bundled.
  expect(dev.without.answers).toEqual({ ...ANSWERS, workspace: [6, 'workspace'] })
  expect([dev.with.answers, dev.with.problems]).toEqual([dev.without.answers, dev.without.problems])
})

it('and so does its build', async () => {
  const control = await runBuild(SIDES.without)
  expect(control.answers).toMatchObject(ANSWERS)
  expect(await runBuild(SIDES.with)).toEqual(control)
})

it('a script of a workspace package is read once more, however many routes lead to it', () => {
  const readsOf = ({ atStart }) => atStart.filter(([method, path]) => method === 'readFileSync' && path.endsWith('script7.js')).length
  expect(readsOf(dev.with)).toBe(readsOf(dev.without) + 1)
})

it('an idle server looks at the files that the config imports, and tries no other extension', () => {
  const askedOf = ({ whileIdle }) => [...new Set(whileIdle.map(([, path]) => path))].sort()
  expect([askedOf(dev.without), askedOf(dev.with).length]).toEqual([[], 3])
  expect(askedOf(dev.with).filter(path => !existsSync(join(app.dir, path)))).toEqual([])
})
