// Commands can share a build folder, so a generated file on disk may be another command's.
// Each command has its own text in memory, in `nuxt.vfs`. Vite and webpack read that already.
import type { Nuxt } from '@nuxt/schema'
import { dirname, join, normalize, resolve } from 'pathe'
import { addServerBuildPlugin } from './nitro'

/** Where the app's tsconfig points, and so where editors, type checks and Vue's resolver look. */
export function getTypesDir({ options }: Nuxt): string {
  // Before Nuxt had `typesDir`, a build moved to node_modules/.cache in the same way.
  const isInCache = options.buildDir.endsWith('/node_modules/.cache/nuxt/.nuxt')
  return resolve(options.rootDir, options.typesDir || (isInCache ? '.nuxt' : options.buildDir))
}

/** Has the server's build take the scripts under `dir` from memory. */
export function serveFromMemory(nuxt: Nuxt, dir: string): void {
  const prefix = join(dir, '/')
  const isOwn = (file: string): boolean => file.startsWith(prefix) && file in nuxt.vfs

  addServerBuildPlugin(nuxt, {
    name: 'nuxt-ltrl:own-files',
    resolveId(specifier: string, importer?: string) {
      const path = importer && specifier.startsWith('.') ? join(dirname(importer), specifier) : normalize(specifier)
      return [path, `${path}.mjs`].find(isOwn)
    },
    load: (id: string) => isOwn(id) ? nuxt.vfs[id] : undefined,
  })
}
