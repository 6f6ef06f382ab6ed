import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { root } from './app.ts'

/** What Vite makes of a module for the browser, minified. Its imports are resolved from `dir`. */
export async function bundle(source, dir = 'test/tmp') {
  const input = join(root, dir, 'bundle-entry.js')
  mkdirSync(join(root, dir), { recursive: true })
  writeFileSync(input, source)
  const { output } = await build({ root, configFile: false, logLevel: 'error', build: { write: false, rolldownOptions: { input, preserveEntrySignatures: 'strict' } } })
  return output[0].code
}
