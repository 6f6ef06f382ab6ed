// Most of a Nuxt 4 app's folders are in app/, so people put their literals there too.
import { basename, join, resolve } from 'pathe'
import type { Layer } from '../host/internals'
import type { Issue } from '../model/issue'
import { lazy } from '../runtime/lazy'
import { DEFAULT_SETTINGS } from '../settings'
import { CONFIG_FILE, LITERAL_FILE } from './formats/files'
import { type Aliases, findImports } from './formats/imports'
import type { Reader } from './formats/reader'

/** The layer's config and data files that nothing read. Call it once every source has been read. */
export function findMisplaced(layer: Layer, dir: string, { changes, nameOf }: Reader, aliases: Aliases): Issue[] {
  const { root, srcDir, configFile } = layer
  const rightDir = resolve(root, dir)
  // From `srcDir`, a path such as `../data` leads to a folder that has nothing to do with the setting.
  const names = dir.startsWith('..') ? [DEFAULT_SETTINGS.dir] : [DEFAULT_SETTINGS.dir, dir]
  const likelyDirs = [root, srcDir].flatMap(parent => names.map(name => resolve(parent, name)))
  const wrongDirs = [...new Set(likelyDirs)].filter(each => each !== rightDir)

  const getImportsOfNuxtConfig = lazy(() => findImports(configFile, aliases).files)
  const isUnread = (file: string): boolean => !changes.files.has(file) && !getImportsOfNuxtConfig().includes(file)
  const toIssue = (file: string, place: string): Issue =>
    ({ source: nameOf(file), message: `This file is not read here. Its literals belong in ${nameOf(place)}.` })

  const configs = srcDir === resolve(root) ? [] : changes.watchList(srcDir, CONFIG_FILE).filter(isUnread)
  const dataFiles = wrongDirs.flatMap(each => changes.watchList(each, LITERAL_FILE)).filter(isUnread)
  return [
    // A layer can have only one config file.
    ...configs.map(file => toIssue(file, changes.watchList(root, CONFIG_FILE)[0] ?? join(root, basename(file)))),
    ...dataFiles.map(file => toIssue(file, join(rightDir, basename(file)))),
  ]
}
