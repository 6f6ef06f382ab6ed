// Tells whose a script is. The server bundles some of the app's too, such as app.config and locale scripts.
import { getLayerDirectories } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { isAbsolute, join } from 'pathe'
import { isInLayer } from '../host/kit'
import { lazy } from '../runtime/lazy'
import { findImports } from '../sources/formats/imports'

const SCRIPT = /\.[cm]?[jt]s$/

/** Whether the user wrote it. As in Nuxt, a linked workspace package counts, and an installed one doesn't. */
export function isProjectScript(nuxt: Nuxt, file: string): boolean {
  if (!isAbsolute(file) || !SCRIPT.test(file) || file.startsWith(join(nuxt.options.buildDir, '/'))) return false
  return !file.includes('/node_modules/') || isInLayer(nuxt, file)
}

/** Returns a test for the scripts that have the app's auto-imports: its own, and all that an app.config imports. */
export function trackAppScripts(nuxt: Nuxt): (file: string) => boolean {
  const serverDirs = getLayerDirectories(nuxt).flatMap(({ server, shared }) => [server, shared])
  const isInApp = (file: string): boolean =>
    isProjectScript(nuxt, file) && !serverDirs.some(dir => file.startsWith(dir))

  let getAppConfigImports = (): Set<string> => new Set()
  // Nuxt resolves the app before each hot update, and only the server's build needs the answer.
  nuxt.hook('app:resolve', ({ configs }) => {
    getAppConfigImports = lazy(() => new Set(configs.flatMap(file => findImports(file, nuxt.options.alias).files)))
  })

  return file => isInApp(file) || (SCRIPT.test(file) && getAppConfigImports().has(file))
}
