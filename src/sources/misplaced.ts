// Files that look as if they hold literals, but that nothing reads.
import { basename, join, resolve } from 'pathe'
import type { Layer } from '../host/internals'
import type { Issue } from '../model/issue'
import { lazy } from '../runtime/lazy'
import { DEFAULT_SETTINGS } from '../settings'
import { CONFIG_EXTENSIONS, CONFIG_FILE, LITERAL_FILE } from './formats/files'
import { type Aliases, findImports } from './formats/imports'
import type { Reader } from './formats/reader'

const ANY_CONFIG_FILE = /^ltrl\.config\.[a-z\d]+$/i

/** The layer's config and data files that nothing read. Call it once every source has been read. */
export function findMisplaced(layer: Layer, dir: string, { changes, nameOf }: Reader, aliases: Aliases): Issue[] {
  const { root, srcDir, configFile } = layer
  const getImportsOfNuxtConfig = lazy(() => findImports(configFile, aliases).files)
  const listUnread = (folder: string, pattern: RegExp): string[] => changes.watchList(folder, pattern)
    .filter(file => !changes.files.has(file) && !getImportsOfNuxtConfig().includes(file))

  function toMove(file: string, place: string): Issue {
    return { source: nameOf(file), message: `This file is not read here. Its literals belong in ${nameOf(place)}.` }
  }

  function judgeConfig(file: string): Issue[] {
    // A layer can have only one config file.
    const [present] = changes.watchList(root, CONFIG_FILE)
    const isInRoot = file === resolve(root, basename(file))
    // A second config file in the root has been reported already, as an error.
    if (CONFIG_FILE.test(basename(file))) return isInRoot ? [] : [toMove(file, present ?? join(root, basename(file)))]

    const problem = `This file is not read: the extensions that are read are ${CONFIG_EXTENSIONS.join(', ')}`
    const hint = present ? `Its literals belong in ${nameOf(present)}` : 'Use one of those, beside nuxt.config'
    return [{ source: nameOf(file), message: `${problem}. ${hint}.` }]
  }

  // Most of a Nuxt 4 app's folders are in app/, so people put their literals there too.
  const parents = [...new Set([resolve(root), srcDir])]
  // Only this name is surely meant for literals. A folder such as app/data is the app's own.
  const rightDir = resolve(root, dir)
  const wrongDirs = parents.map(parent => resolve(parent, DEFAULT_SETTINGS.dir)).filter(each => each !== rightDir)
  const dataFiles = wrongDirs.flatMap(each => listUnread(each, LITERAL_FILE))
  return [
    ...parents.flatMap(parent => listUnread(parent, ANY_CONFIG_FILE)).flatMap(judgeConfig),
    ...dataFiles.map(file => toMove(file, join(rightDir, basename(file)))),
  ]
}
