import type * as Kit from '@nuxt/kit'
import { addServerPlugin, directoryToURL, importModule } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'

export interface Server {
  kind: 'nitro2' | 'nitro3' | 'other'
  /** Runs the file's default export as early as this server allows. */
  addStartPlugin: (file: string) => void
}

/** Asks the kit that Nuxt itself uses. This module's own kit may be too old to know that there are several servers. */
export async function findServer(nuxt: Nuxt): Promise<Server> {
  const kit = await importModule<Partial<typeof Kit>>('@nuxt/kit', { url: directoryToURL(nuxt.options.appDir) })
  const kind = kit.resolveServerVariant?.({ nitro2: 'nitro2', nitro3: 'nitro3', nuxt: 'other' } as const) ?? 'nitro2'
  if (kind === 'nitro2') return { kind, addStartPlugin: addServerPlugin }
  if (kind === 'nitro3') return { kind, addStartPlugin: file => kit.addNitroPlugin!({ nitro3: file }) }
  // The Vite server of Nuxt 4.6 has no plugins, and no variable changes its runtime config.
  return { kind, addStartPlugin: file => kit.addRendererPlugin?.(file) }
}
