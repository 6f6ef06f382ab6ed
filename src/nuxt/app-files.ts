// Tells whether a script belongs to the app or to the server. The server's build also bundles some of the app's
// scripts, such as app.config and locale scripts.
import { getLayerDirectories } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { isAbsolute, join } from 'pathe'
import { isInLayer } from '../host/paths'
import { lazy } from '../runtime/lazy'
import { findImports } from '../sources/formats/imports'

const SCRIPT = /\.[cm]?[jt]s$/

/** Whether the user wrote it. As in Nuxt, a linked workspace package counts, and an installed one doesn't. */
export function isProjectScript(nuxt: Nuxt, file: string): boolean {
  if (!isAbsolute(file) || !SCRIPT.test(file) || file.startsWith(join(nuxt.options.buildDir, '/'))) return false
  return !file.includes('/node_modules/') || isInLayer(nuxt, file)
}

interface AppScripts {
  /**
   * Whether the script gets the app's auto-imports. The app's own scripts do, and so does all that an app.config
   * imports.
   */
  includes: (file: string) => boolean
  /** Call this for each build of the server, since an edit may have changed what app.config imports. */
  refresh: () => void
}

export function trackAppScripts(nuxt: Nuxt): AppScripts {
  const serverDirs = getLayerDirectories(nuxt).flatMap(({ server, shared }) => [server, shared])
  const isInApp = (file: string): boolean =>
    isProjectScript(nuxt, file) && !serverDirs.some(dir => file.startsWith(dir))

  let appConfigs: string[] = []
  nuxt.hook('app:resolve', ({ configs }) => void (appConfigs = configs))
  const findConfigImports = (): Set<string> =>
    new Set(appConfigs.flatMap(file => findImports(file, nuxt.options.alias).files))
  let getConfigImports = lazy(findConfigImports)

  return {
    includes: file => isInApp(file) || (SCRIPT.test(file) && getConfigImports().has(file)),
    refresh: () => void (getConfigImports = lazy(findConfigImports)),
  }
}
