// The server bundles some of the app's files too, such as app.config and the locale scripts of @nuxtjs/i18n.
import { getLayerDirectories } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { isAbsolute, join } from 'pathe'
import { isInLayer } from '../host/kit'
import { lazy } from '../runtime/lazy'
import { findImports } from '../sources/formats/imports'

type Owner = 'app' | 'server' | 'nuxt' | 'package'

const SCRIPT = /\.[cm]?[jt]s$/

/** Returns a test for the scripts that have the app's auto-imports: its own, and all that an app.config imports. */
export function trackAppScripts(nuxt: Nuxt): (file: string) => boolean {
  const serverDirs = getLayerDirectories(nuxt).flatMap(({ server, shared }) => [server, shared])

  function ownerOf(file: string): Owner {
    if (file.startsWith(join(nuxt.options.buildDir, '/'))) return 'nuxt'
    if (serverDirs.some(dir => file.startsWith(dir))) return 'server'
    if (isInLayer(nuxt, file)) return 'app'
    // As in Nuxt, a linked workspace package is the app's.
    return file.includes('/node_modules/') ? 'package' : 'app'
  }

  let getAppConfigImports = (): Set<string> => new Set()
  // Nuxt resolves the app before each hot update, and only the server's build needs the answer.
  nuxt.hook('app:resolve', ({ configs }) => {
    getAppConfigImports = lazy(() => new Set(configs.flatMap(file => findImports(file, nuxt.options.alias).files)))
  })

  return file => isAbsolute(file) && SCRIPT.test(file) && (ownerOf(file) === 'app' || getAppConfigImports().has(file))
}
