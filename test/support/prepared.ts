import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect } from 'vitest'

/** Runs `nuxt prepare`, then the code that it generated, and returns each literal's value. */
export async function prepare(app, env) {
  await app.nuxt('prepare', env)
  const { useNuxtLtrlConfig } = createRequire(import.meta.url)(join(app.dir, '.nuxt/ltrl/index.mjs'))
  return JSON.parse(JSON.stringify(useNuxtLtrlConfig()))
}

/** Runs `nuxt prepare`, expects a clean type check, and builds. */
export async function checkAndBuild(app) {
  await app.nuxt('prepare')
  expect(await app.typecheck()).toEqual({ code: 0, output: '' })
  await app.nuxt('build')
}
