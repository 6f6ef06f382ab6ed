import { existsSync, readFileSync, statSync } from 'node:fs'
import type { Nuxt } from '@nuxt/schema'
import { resolve } from 'pathe'
import { BANNER } from '../codegen/file'
import { printStandalone } from '../codegen/standalone'
import type { Issue } from '../model/issue'
import type { Literal } from '../model/literal'
import type { Run } from './context'
import { isPreparing } from '../host/internals'
import { logger } from '../host/meta'
import { writeAtomically } from '../host/write-file'

/** Git may have given the file other line endings, which is no reason to write it. */
function readOutput(file: string): string | undefined {
  if (!existsSync(file)) return
  return statSync(file).isFile() ? readFileSync(file, 'utf8').replace(/^\uFEFF/, '').replaceAll('\r\n', '\n') : ''
}

export function checkOutputIsOurs(nuxt: Nuxt, output: string): Issue[] {
  if (readOutput(resolve(nuxt.options.rootDir, output))?.startsWith(BANNER) !== false) return []
  const problem = 'nuxt-ltrl did not write this file, so it will not replace it'
  return [{ source: output, message: `${problem}. Move it, or change \`ltrlOptions.output\`.` }]
}

export function writeOutput({ nuxt, isDev, settings: { output } }: Run, literals?: Literal[]): void {
  if (!output || !literals) return
  const file = resolve(nuxt.options.rootDir, output)
  const text = printStandalone(literals)
  if (readOutput(file) === text) return
  writeAtomically(file, text)
  if (isDev || isPreparing(nuxt)) return
  const steps = 'Commit it, unless git ignores it. If a config file imports it, build again.'
  logger.warn(`${output} was out of date, and is now written. ${steps}`)
}
