import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { root } from './app.ts'

/** What Vite makes of a module for the browser, minified. */
export async function bundle(source) {
  const input = join(root, 'test/tmp/bundle-entry.js')
  mkdirSync(join(root, 'test/tmp'), { recursive: true })
  writeFileSync(input, source)
  const { output } = await build({ root, configFile: false, logLevel: 'error', build: { write: false, rolldownOptions: { input, preserveEntrySignatures: 'strict' } } })
  return output[0].code
}
