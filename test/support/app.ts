import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import manifest from '../../package.json' with { type: 'json' }
import { attempt, run, serve } from './process.ts'

export const root = fileURLToPath(new URL('../..', import.meta.url))
export const DELIVERIES = ['runtimeConfig', 'bundle']

export function nuxtConfig(body) {
  return `export default defineNuxtConfig({ compatibilityDate: '2026-12-01', devtools: { enabled: false }, ${body} })\n`
}

/** A Nuxt app in `dir`, driven by the real command line. */
export function appAt(dir, env = {}) {
  const bin = path => [dir, join(dir, '../..'), root].map(each => join(each, 'node_modules', path)).find(existsSync)
  const node = (runner, path, args, extra) => runner(process.execPath, [bin(path), ...args], { cwd: dir, env: { ...env, ...extra } })

  return {
    dir,
    read: path => readFileSync(join(dir, path), 'utf8'),
    remove: path => rmSync(join(dir, path), { recursive: true, force: true }),
    copy: (from, to = '.') => cpSync(join(root, from), join(dir, to), { recursive: true, filter: path => !/[\\/](?:\.nuxt|\.output|node_modules)$/.test(path) }),
    write(files) {
      for (const [path, contents] of Object.entries(files)) {
        mkdirSync(dirname(join(dir, path)), { recursive: true })
        writeFileSync(join(dir, path), contents)
      }
    },
    nuxt: (args, extra) => node(run, 'nuxt/bin/nuxt.mjs', args.split(' '), extra),
    tryNuxt: (args, extra) => node(attempt, 'nuxt/bin/nuxt.mjs', args.split(' '), extra),
    /** `vue-tsc` on every project of the app. Run `prepare` first. */
    typecheck: (args = ['-b', '--noEmit']) => node(attempt, 'vue-tsc/bin/vue-tsc.js', args),
    /** Runs a package's own script with Node. */
    run: (path, ...args) => node(run, path, args),
    vitest: () => node(attempt, 'vitest/vitest.mjs', ['run']),
    dev: (...args) => serve([bin('nuxt/bin/nuxt.mjs'), 'dev', '--host', '127.0.0.1', ...args], { cwd: dir, env }),
    preview: (...flags) => serve([bin('nuxt/bin/nuxt.mjs'), ...flags, 'preview'], { cwd: dir, env }),
    start: extra => serve(['.output/server/index.mjs'], { cwd: dir, env: extra }),
    startStatic: () => serve([join(root, 'test/support/static-server.ts')], { cwd: join(dir, '.output/public') }),
  }
}

function linkDependency(app, name) {
  const link = join(app.dir, 'node_modules/nuxt-ltrl/node_modules', name)
  mkdirSync(dirname(link), { recursive: true })
  symlinkSync(join(root, 'node_modules', name), link, 'junction')
}

/**
 * A fresh app, with the built package in its node_modules and the rest borrowed from the checkout.
 * With `extras`, it stands where it can borrow Nuxt UI and the other packages of extras/ too.
 */
export function createApp(name, { fixture, files = {}, env, extras } = {}) {
  const app = appAt(join(root, extras ? 'extras/tmp' : 'test/tmp', name), env)
  app.remove('.')
  app.write({ 'package.json': '{ "private": true, "type": "module", "dependencies": { "nuxt": "*", "nuxt-ltrl": "*" } }' })
  app.copy('playground/tsconfig.json', 'tsconfig.json')
  for (const path of ['package.json', 'dist']) app.copy(path, `node_modules/nuxt-ltrl/${path}`)
  // Or the package would borrow the other versions that extras/ has.
  if (extras) Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).forEach(name => linkDependency(app, name))
  if (fixture) app.copy(`test/fixtures/${fixture}`)
  app.write(files)
  return app
}

export function clientScripts(app) {
  const dir = '.output/public/_nuxt'
  return readdirSync(join(app.dir, dir)).filter(name => name.endsWith('.js')).map(name => ({ path: `${dir}/${name}`, code: app.read(`${dir}/${name}`) }))
}
