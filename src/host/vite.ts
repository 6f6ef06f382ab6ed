import type { Nuxt, NuxtHooks } from '@nuxt/schema'

export type ViteServer = Parameters<NuxtHooks['vite:serverCreated']>[0]

export function usesVite({ options: { builder } }: Nuxt): boolean {
  return typeof builder === 'string' && builder.includes('vite')
}

/** Returns a getter for the dev server that browsers talk to. */
export function trackViteServer(nuxt: Nuxt): () => ViteServer | undefined {
  let server: ViteServer | undefined
  nuxt.hook('vite:serverCreated', (created, { isClient }) => {
    if (isClient) server = created
  })
  return () => server
}
