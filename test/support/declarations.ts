import { expect } from 'vitest'
import { fillMainApp } from './main-app.ts'

/** An app that exports every kind of value compiles with `declaration: true`, and loses no type on the way. */
export async function expectDeclarations(app) {
  app.copy('test/fixtures/declarations')
  fillMainApp(app, 'cereal: { enums: { size: [\'s\'] } },')
  app.write({ 'nuxt.config.ts': app.read('nuxt.config.ts').replace('\'nuxt-ltrl\'', '$&, \'nuxt-ltrl/cereal\'') })
  await app.nuxt('prepare')
  const flags = '-p .nuxt/tsconfig.app.json --noEmit false --declaration --emitDeclarationOnly --rootDir . --outDir declared'
  expect(await app.typecheck(flags.split(' '))).toEqual({ code: 0, output: '' })
  expect(app.read('declared/app/exported.d.ts').match(/.{0,80}(?:elided|node_modules).{0,80}/g)).toBe(null)
  for (const path of ['declared', 'app/exported.ts']) app.remove(path)
}
