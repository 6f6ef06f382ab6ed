// Changes the config of Nitro, which builds the server.
import { useNitro } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'

/** What the module adds to. The whole type comes with the app's server builder, and is unknown here. */
interface NitroConfig {
  rollupConfig?: { plugins?: unknown }
  externals?: { inline?: unknown[] }
  publicAssets?: object[]
}

interface Nitro { hooks: { hook: (name: 'prerender:config', extend: (config: NitroConfig) => void) => void } }

/** Changes Nitro's config once Nuxt has read the app's own options, whatever shape they were written in. */
export function extendNitro(nuxt: Nuxt, extend: (config: NitroConfig) => void): void {
  nuxt.hook('nitro:config', config => extend(config as NitroConfig))
}

function prependPlugin(config: NitroConfig, plugin: object): void {
  config.rollupConfig = { ...config.rollupConfig, plugins: [plugin, config.rollupConfig?.plugins ?? []].flat() }
}

/** The plugin runs before the app's own. */
export function addServerBuildPlugin(nuxt: Nuxt, plugin: object): void {
  extendNitro(nuxt, config => prependPlugin(config, plugin))
}

/** Adds a rule of what to bundle, and a plugin, to the builds of the dev server and of the prerenderer. */
export function extendDevAndPrerender(nuxt: Nuxt, { inline, plugin }: { inline: unknown, plugin: object }): void {
  function extend(config: NitroConfig): void {
    // Only Nitro 2 has this option.
    if (!config.externals?.inline) return
    config.externals = { ...config.externals, inline: [...config.externals.inline, inline] }
    prependPlugin(config, plugin)
  }
  if (nuxt.options.dev) extendNitro(nuxt, extend)
  else nuxt.hook('nitro:init', nitro => void (nitro as Nitro).hooks.hook('prerender:config', extend))
}

/** Starts a new build of the dev server, which keeps nothing of the last. */
export async function reloadNitro(): Promise<void> {
  await useNitro().updateConfig({})
}
