import { join } from 'node:path'
import { expect, inject } from 'vitest'
import { appAt, root } from './app.ts'
import { expectMainApp, fillMainApp } from './main-app.ts'
import { run } from './process.ts'

/** An app outside the checkout, with nothing but what `manager` installs into it. With `before`, as of that date and without the module. */
export async function installApp(name, { manager = 'npm', nuxt = '^4.7.1', from = `file:${inject('tarball')}`, more = {}, files = {}, before } = {}) {
  const app = appAt(join(inject('outside'), name))
  const dependencies = { nuxt, ...!before && { 'nuxt-ltrl': from }, 'typescript': '~5.9', 'vue': '^3.5', 'vue-tsc': '^3', ...more }
  app.write({ 'package.json': JSON.stringify({ private: true, type: 'module', dependencies, allowScripts: { 'esbuild': true, 'nuxt-ltrl': true } }), ...files })
  if (/^~?3/.test(nuxt)) app.write({ 'tsconfig.json': '{ "extends": "./.nuxt/tsconfig.json" }' })
  else app.copy('playground/tsconfig.json', 'tsconfig.json')
  await run(manager === 'npm' ? 'npm' : join(root, 'extras/node_modules/.bin/pnpm'), ['install', ...before ? ['--before', before] : []], { cwd: app.dir })
  return app
}

export function addToLockedApp(app) {
  return run('npm', ['install', inject('tarball')], { cwd: app.dir })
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
