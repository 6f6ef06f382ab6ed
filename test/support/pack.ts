import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from './app.ts'
import { run } from './process.ts'

/** Packs the module into a folder outside the checkout, where the tests also make their apps. */
export default async function pack(project) {
  const outside = mkdtempSync(join(tmpdir(), 'nuxt-ltrl-'))
  await run('npm', ['pack', '--pack-destination', outside], { cwd: root })
  project.provide('outside', outside)
  project.provide('tarball', join(outside, readdirSync(outside)[0]))
  return () => rmSync(outside, { recursive: true, force: true })
}
