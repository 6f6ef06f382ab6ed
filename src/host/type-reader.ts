// How Vue's compiler opens type files.
import { readFileSync, realpathSync, statSync } from 'node:fs'
import type { Nuxt } from '@nuxt/schema'
import { join, normalize, relative } from 'pathe'
import { attempt } from './attempt'
import { decode } from './encoding'
import { getTypesDir } from './own-files'
import type { ScriptOptions } from './vue-compiler'

type FileSystem = NonNullable<ScriptOptions['fs']>

export const disk: FileSystem = {
  fileExists: file => attempt(() => statSync(file).isFile()) ?? false,
  // As TypeScript does, this lets a bad byte pass, so that a file which Vue reads without the module is still read.
  readFile: file => attempt(() => decode(readFileSync(file), { fatal: false })),
  realpath: file => attempt(() => realpathSync(file)) ?? file,
}

/**
 * Makes Vue read this command's own text for the generated files, even if the tsconfig points at the copies that
 * commands share.
 */
export function withOwnTypes(nuxt: Nuxt, files: string[], base: FileSystem = disk): FileSystem {
  const sharedCopyOf = (file: string): string => join(getTypesDir(nuxt), relative(nuxt.options.buildDir, file))
  const ownFiles = new Map(files.flatMap(file => [[file, file], [sharedCopyOf(file), file]]))
  const findOwn = (file: string): string | undefined => ownFiles.get(normalize(file))

  return {
    fileExists: file => findOwn(file) !== undefined || base.fileExists(file),
    readFile: file => nuxt.vfs[findOwn(file) ?? ''] ?? base.readFile(file),
    realpath: file => findOwn(file) ?? base.realpath?.(file) ?? file,
  }
}
