// As much of TypeScript's API as Vue's compiler needs to follow a path or an alias. It finds no package.
import { resolveAlias } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { isAbsolute } from 'pathe'
import { attempt } from './attempt'
import { parseScript } from './parse-script'
import { disk } from './type-reader'

const TYPE_FILE_ENDINGS = ['.ts', '.tsx', '.mts', '.d.ts', '.d.mts', '/index.ts', '/index.tsx', '/index.d.ts', '']

function exportsAllOf(specifier: string, importer: string): boolean {
  const statements = attempt(() => parseScript(disk.readFile(importer)!).body) ?? []
  return statements.some(node => node.type === 'ExportAllDeclaration' && node.source.value === specifier)
}

/** `emptyFile` is a declaration file with no types. */
export function createStandIn({ options: { alias, buildDir } }: Nuxt, emptyFile: string): object {
  function resolve(specifier: string, importer: string): string | undefined {
    const path = resolveAlias(specifier, alias).replace(/\.m?jsx?$/, '')
    const file = isAbsolute(path) && TYPE_FILE_ENDINGS.map(ending => path + ending).find(disk.fileExists)
    if (file) return file
    // Vue opens these imports whether a prop needs them or not. If one failed, Vue would lose every type in the
    // importing file.
    if (importer.startsWith(buildDir) || exportsAllOf(specifier, importer)) return emptyFile
    // Vue itself names a path that leads nowhere.
    if (isAbsolute(path) || path.startsWith('.')) return
    throw new Error(`Vue needs TypeScript 5 or 6 to read a type from "${specifier}". Install typescript@6.`)
  }

  function resolveModuleName(specifier: string, importer: string): object {
    const resolvedFileName = resolve(specifier, importer)
    return resolvedFileName ? { resolvedModule: { resolvedFileName } } : {}
  }
  return { sys: disk, findConfigFile: () => undefined, resolveModuleName }
}
