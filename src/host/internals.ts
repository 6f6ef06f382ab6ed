// Every use of something that Nuxt keeps private, with the reason that no public API serves.
import { existsSync } from 'node:fs'
import { getLayerDirectories } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { basename, join, resolve } from 'pathe'

export type Config = Record<string, unknown>

export interface Layer {
  root: string
  srcDir: string
  /** The layer's nuxt.config, which need not exist. */
  configFile: string
  /** What that file gave, with its environment block and `overrides` merged in. */
  config: Config
  /** The `overrides` beside the layer's name in `extends`. */
  overrides?: Config
}

/**
 * The layers, from the app down. Kit's `getLayerDirectories` gives no config,
 * and the merged options won't do: they join lists and drop `null`.
 */
export function getLayers(nuxt: Nuxt): Layer[] {
  const directories = getLayerDirectories(nuxt)
  return nuxt.options._layers.map((layer, index) => {
    const file = resolve(layer.cwd, layer.configFile ?? 'nuxt.config')
    // Nuxt leaves the extension off the path of the app's own config file.
    const needsExtension = index === 0 && basename(file) === 'nuxt.config'
    return {
      root: layer.config.rootDir ?? layer.cwd,
      srcDir: resolve(directories[index]!.app),
      configFile: needsExtension ? nuxt.options._nuxtConfigFile ?? file : file,
      config: layer.config as unknown as Config,
      overrides: (layer as { sourceOptions?: { overrides?: Config } }).sourceOptions?.overrides,
    }
  })
}

/** What stands beside the module's name in the layer's `modules`. */
export function inlineOptionsOf(layer: Layer, moduleName: string): unknown[] {
  const modules = layer.config.modules as unknown[] | undefined ?? []
  return modules.flatMap(module => Array.isArray(module) && module[0] === moduleName ? [module[1]] : [])
}

/** The name that picks `$production` or another block. Older versions have no `nuxt.options.envName`. */
export function getEnvName(nuxt: Nuxt): string {
  return (nuxt.options._loadOptions?.envName ?? process.env.NODE_ENV) || ''
}

/** What a program that starts Nuxt, a test runner for instance, passed as `overrides`. It is in no layer. */
export function getProgramOverrides(nuxt: Nuxt): Config | undefined {
  return (nuxt.options._loadOptions as { overrides?: Config } | undefined)?.overrides
}

/**
 * Nuxt's command line skips its reload if the saved config looks the same to it. It doesn't see the order of keys,
 * a comment, or what a function closes over, and literals depend on all three. With no config to compare, it reloads.
 * It still ignores a save that leaves the text as it was.
 */
export async function reloadOnEveryEdit(nuxt: Nuxt): Promise<void> {
  const options = nuxt.options._loadOptions as { onConfigResolved?: (resolved: object) => unknown } | undefined
  if ('__nuxt_cli__' in globalThis) await options?.onConfigResolved?.({})
}

/** The modules, to read their `moduleDependencies` before Nuxt's merge. Kit can only look one up by name. */
export function getInstalledModules(nuxt: Nuxt): Nuxt['options']['_installedModules'] {
  return nuxt.options._installedModules
}

/** Whether this is `nuxt prepare`. No public option tells it from a build. */
export function isPreparing(nuxt: Nuxt): boolean {
  return Boolean(nuxt.options._prepare)
}

/** Where `experimental.buildCache` keeps its builds. Its key is fixed before modules run, and no hook adds to it. */
export function getBuildCacheDir(nuxt: Nuxt): string {
  const usual = join(nuxt.options.workspaceDir, 'node_modules')
  const others = nuxt.options.modulesDir.toSorted((a, b) => a.length - b.length)
  return join([usual, ...others].find(dir => existsSync(dir)) ?? usual, '.cache/nuxt/builds')
}
