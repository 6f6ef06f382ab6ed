import { existsSync, statSync } from 'node:fs'
import type { Nuxt } from '@nuxt/schema'
import { normalize, resolve } from 'pathe'
import { BANNER } from '../codegen/file'
import { printStandalone } from '../codegen/standalone'
import type { Issue } from '../model/issue'
import type { Literal } from '../model/literal'
import type { Run } from './context'
import { attempt } from '../host/attempt'
import { addServerBuildPlugin } from '../host/nitro'
import { logger, stop } from '../host/meta'
import { describeFailedWrite, writeAtomically } from '../host/write-file'
import { readText } from '../sources/formats/text'

/** Git may have given the file other line endings, which is no reason to write it. */
function readOutput(file: string): string | undefined {
  if (!existsSync(file)) return
  return statSync(file).isFile() ? readText(file, { isLimited: false }) : ''
}

export function checkOutputIsOurs(nuxt: Nuxt, output: string): Issue[] {
  // A file that can't be read is never replaced either: `writeOutput` reports it.
  if (attempt(() => readOutput(resolve(nuxt.options.rootDir, output)))?.startsWith(BANNER) !== false) return []
  const problem = 'nuxt-ltrl did not write this file, so it will not replace it'
  return [{ source: output, message: `${problem}. Move it, or change \`ltrlOptions.output\`.` }]
}

export function writeOutput({ nuxt, command, settings: { output } }: Run, literals?: Literal[]): void {
  if (!output || !literals) return
  const file = resolve(nuxt.options.rootDir, output)
  const text = printStandalone(literals)
  try {
    if (readOutput(file) === text) return
    writeAtomically(file, text)
  }
  catch (error) {
    const failure = `${output}: ${describeFailedWrite(error)} Make the path writable, or change \`ltrlOptions.output\`.`
    if (command !== 'dev') stop(failure)
    return logger.error(`${failure} The file is out of date until the next edit of a literal.`)
  }
  if (command === 'dev' || command === 'prepare') return
  const steps = 'Commit it, unless git ignores it. If a config file imports it, build again.'
  logger.warn(`${output} was out of date, and is now written. ${steps}`)
}

/**
 * Has the server's build read the `output` file through a plugin, so that Rollup doesn't watch it. Dev already rebuilds
 * the server after it writes that file.
 */
export function keepOutputUnwatched({ nuxt, settings: { output } }: Run): void {
  if (!output) return
  const file = resolve(nuxt.options.rootDir, output)
  const load = (id: string): string | undefined => normalize(id) === file ? readOutput(file) : undefined
  addServerBuildPlugin(nuxt, { name: 'nuxt-ltrl:output', load })
}
