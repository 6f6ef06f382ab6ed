import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { afterAll, expect, inject } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { appAt, root } from './app.ts'
import { expectMainApp, fillMainApp } from './main-app.ts'
import { attempt, run } from './process.ts'

export const EXTENDING_TSCONFIG = '{ "extends": "./.nuxt/tsconfig.json" }'

// Each file deletes its own apps. All at once, at the end, takes so long that vitest gives up on its last worker.
const installed = []
afterAll(() => Promise.all(installed.map(dir => rm(dir, { recursive: true, force: true }))))

/** An app outside the checkout, with nothing but what `manager` installs into it. With `before`, as of that date and without the module. */
export async function installApp(name, { manager = 'npm', nuxt = '^4.7.1', from = `file:${inject('tarball')}`, more = {}, files = {}, overrides, before, flags = [] } = {}) {
  const app = appAt(join(inject('outside'), name))
  installed.push(app.dir)
  const dependencies = { nuxt, ...!before && { 'nuxt-ltrl': from }, 'typescript': '~5.9', 'vue': '^3.5', 'vue-tsc': '^3', ...more }
  app.write({ 'package.json': JSON.stringify({ private: true, type: 'module', dependencies, overrides, allowScripts: { 'esbuild': true, 'nuxt-ltrl': true } }), ...files })
  if (/^~?3/.test(nuxt)) app.write({ 'tsconfig.json': EXTENDING_TSCONFIG })
  else app.copy('playground/tsconfig.json', 'tsconfig.json')
  await run(manager === 'npm' ? 'npm' : join(root, 'extras/node_modules/.bin/pnpm'), ['install', ...flags, ...before ? ['--before', before] : []], { cwd: app.dir })
  return app
}

export function addToLockedApp(app, ...flags) {
  return run('npm', ['install', inject('tarball'), ...flags], { cwd: app.dir })
}

export function versionsIn(app) {
  const packages = Object.entries(JSON.parse(app.read('package-lock.json')).packages)
  return ['@nuxt/kit', 'vue'].map(name => packages.filter(([path]) => path.endsWith(`node_modules/${name}`)).map(([, { version }]) => version).sort())
}

/** The module brought no second kit or Vue, and npm 10 accepts the lockfile. */
export async function expectAcceptedLock(app, versionsBefore) {
  expect(versionsIn(app)).toEqual(versionsBefore)
  expect(await attempt('npm', ['ls', '--all', '--package-lock-only', ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })], { cwd: app.dir })).toEqual({ code: 0, output: expect.not.stringContaining('invalid') })
  await run('npx', ['--yes', 'npm@10', 'ci', '--dry-run'], { cwd: app.dir })
}

/** Installs this major version of Node, and returns its path. */
export async function installNode(version) {
  const app = appAt(join(inject('outside'), `node-${version}-${process.pid}`))
  app.write({ 'package.json': JSON.stringify({ dependencies: { node: String(version) }, allowScripts: { node: true } }) })
  await run('npm', ['install'], { cwd: app.dir })
  return join(app.dir, 'node_modules/.bin/node')
}

/** The main fixture builds and renders in the app. */
export async function expectMainBuild(app, settings) {
  fillMainApp(app, settings)
  await app.nuxt('build')
  await using server = await app.start()
  await expectMainApp(server.url)
}

/** The main fixture type-checks too. */
export async function expectMainJob(app, settings) {
  fillMainApp(app, settings)
  await app.nuxt('prepare')
  expect(await app.typecheck()).toEqual({ code: 0, output: '' })
  await expectMainBuild(app, settings)
}
