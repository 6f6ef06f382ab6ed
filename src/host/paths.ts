import { getLayerDirectories } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { join } from 'pathe'

export function isInside(dir: string, path: string): boolean {
  return path.startsWith(join(dir, '/'))
}

/** Whether the file or folder is a layer's own, and not in a package under it. */
export function isInLayer(nuxt: Nuxt, path: string): boolean {
  const roots = getLayerDirectories(nuxt).map(layer => layer.root)
  return roots.some(root => `${path}/`.startsWith(root) && !`${path}/`.includes('node_modules/', root.length))
}
