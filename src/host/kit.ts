// What @nuxt/kit lacks, for both modules.
import { addImports, addTemplate, addTypeTemplate, getLayerDirectories, useNitro } from '@nuxt/kit'
import type { Nuxt, NuxtHooks } from '@nuxt/schema'
import { join } from 'pathe'

export type ViteServer = Parameters<NuxtHooks['vite:serverCreated']>[0]
type GetContents = () => string | Promise<string>
type Unimport = Parameters<NuxtHooks['imports:context']>[0]
type Import = Awaited<ReturnType<Unimport['getImports']>>[number]

/** Writes a file under the build folder, and returns its path. */
export function addFile(filename: string, getContents: GetContents): string {
  return addTemplate({ filename, write: true, getContents }).dst
}

/** The TypeScript projects beside the app's own. `node` has the config files. */
export interface Projects { nitro?: boolean, shared?: boolean, node?: boolean }

/** As `addFile`, for global types. Kit 3, which npm may hoist in a Nuxt 4 app, knows no `shared` or `node`. */
export function addGlobalTypes(nuxt: Nuxt, filename: string, getContents: GetContents, projects: Projects): string {
  const template = { filename: filename as `${string}.d.ts`, getContents }
  const path = addTypeTemplate(template, { nuxt: true, nitro: projects.nitro }).dst
  nuxt.hook('prepare:types', ({ sharedReferences, nodeReferences }) => {
    // Nuxt 3 has neither project.
    if (projects.shared) sharedReferences?.push({ path })
    if (projects.node) nodeReferences?.push({ path })
  })
  return path
}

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

/** Adds a rule and a plugin to the builds that run where the sources are: the dev server's and the prerenderer's. */
export function extendUntracedBuilds(nuxt: Nuxt, { inline, plugin }: { inline: unknown, plugin: object }): void {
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

export function serverImportOptions(nuxt: Nuxt): false | { autoImport?: boolean } | undefined {
  return (nuxt.options.nitro as { imports?: false | object }).imports
}

export function hasServerAutoImports(nuxt: Nuxt): boolean {
  const imports = serverImportOptions(nuxt)
  return imports !== false && imports?.autoImport !== false
}

export function isInside(dir: string, path: string): boolean {
  return path.startsWith(join(dir, '/'))
}

/** Whether the file or folder is a layer's own, and not in a package under it. */
export function isInLayer(nuxt: Nuxt, path: string): boolean {
  const roots = getLayerDirectories(nuxt).map(layer => layer.root)
  return roots.some(root => `${path}/`.startsWith(root) && !`${path}/`.includes('node_modules/', root.length))
}

export function usesVite({ options: { builder } }: Nuxt): boolean {
  return typeof builder === 'string' && builder.includes('vite')
}

/** A hook's handlers, without calling them, which would use up one that runs once. */
export function getListeners(nuxt: Nuxt, hook: string): unknown[] {
  const callHookWith = nuxt.hooks.callHookWith as <T>(caller: (all: unknown[]) => T, name: string, args: []) => T
  return callHookWith(listeners => listeners, hook, [])
}

/** Returns a getter for the dev server that browsers talk to. */
export function trackViteServer(nuxt: Nuxt): () => ViteServer | undefined {
  let server: ViteServer | undefined
  nuxt.hook('vite:serverCreated', (created, { isClient }) => {
    if (isClient) server = created
  })
  return () => server
}

/** An auto-import that gives way, with no warning, to the app's own of that name. */
export const yieldingImport = (name: string, from: string): Import => ({ name, from, priority: -1 })

export interface AutoImports {
  /** An `addImports` that works in `modules:done`. Nuxt 3.19.0 and 4.1.0 have gathered the imports by then. */
  add: (imports: Import[]) => Promise<void>
  /** What the app auto-imports, and what its server does. Where two have one name, just the one that won. */
  list: (side: 'app' | 'server') => Promise<Import[]>
}

export function trackAutoImports(nuxt: Nuxt): AutoImports {
  let app: Unimport | undefined
  let server: Unimport | undefined
  nuxt.hook('imports:context', given => void (app = given))
  nuxt.hook('nitro:init', nitro => void (server = (nitro as { unimport?: Unimport }).unimport))
  return {
    async add(imports) {
      addImports(imports)
      await app?.modifyDynamicImports(gathered => void gathered.push(...imports))
    },
    list: async side => await { app, server }[side]?.getImports() ?? [],
  }
}
