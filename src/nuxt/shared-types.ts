// The types in `.nuxt` are what an editor and a type check read. They are those of the last command.
import { existsSync } from 'node:fs'
import { join, relative } from 'pathe'
import { logger, stop } from '../host/meta'
import { getTypesDir } from '../host/own-files'
import { describeFailedWrite, writeIfChanged } from '../host/write-file'
import type { Host } from './context'

/** The text of each declaration file by name, as it must read in that folder. */
type PrintTypes = (dir: string) => Map<string, string> | Promise<Map<string, string>>

export async function writeTypes(dir: string, print: PrintTypes): Promise<void> {
  for (const [name, text] of await print(dir)) writeIfChanged(join(dir, name), text)
}

/** Once `.nuxt` exists, Nuxt builds in another folder, and leaves the types there as they were. */
export function refreshTypesInBuild({ nuxt, command }: Host, folder: string, print: PrintTypes): void {
  const { buildDir, rootDir, typescript } = nuxt.options
  const dir = join(getTypesDir(nuxt), folder)
  // A test run checks no types, and its literals are not the editor's.
  if (command !== 'build' || dir === join(buildDir, folder) || !existsSync(dir)) return

  nuxt.hooks.hookOnce('app:templatesGenerated', () => writeTypes(dir, print).catch((error) => {
    const message = `${relative(rootDir, dir)}: ${describeFailedWrite(error)} So a type check would read old types. `
      + 'Make the folder writable.'
    if (typescript.typeCheck === true || typescript.typeCheck === 'build') stop(message)
    logger.warn(message)
  }))
}
