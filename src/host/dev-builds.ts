// Tracks the builds of a dev server. If Nuxt is closed in the middle of one, it waits for that build for ever.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Nuxt } from '@nuxt/schema'
import { reloadNitro } from './nitro'

export interface DevBuilds {
  /** Builds the server anew. Resolves when that build has ended, whether or not it failed. */
  rebuildServer: () => Promise<void>
  /** Resolves when Nuxt has finished loading and no build of its server is running, or when Nuxt closes. */
  waitUntilIdle: () => Promise<void>
}

/** Nitro's whole type comes with the app's server builder, and is unknown here. */
interface Nitro {
  hooks: { hook: (name: string, listener: () => void) => void, callHook: (name: string, nitro: Nitro) => unknown }
}

const POLL_MS = 20
/** A Nitro that runs inside Vite reports no builds, so the wait for one to start needs a limit. */
const START_MS = 10_000
/** After `build:done`, the command line still has to set up its handler and its watchers. */
const SET_UP_MS = 500

export function trackDevBuilds(nuxt: Nuxt, closing: AbortSignal): DevBuilds {
  let nitro: Nitro | undefined
  let state: 'idle' | 'building' | 'failed' = 'idle'
  let startedBuilds = 0
  let loadedAt = Infinity

  nuxt.hook('nitro:init', (created) => {
    nitro = created as unknown as Nitro
    nitro.hooks.hook('dev:start', () => {
      state = 'building'
      startedBuilds++
    })
    nitro.hooks.hook('dev:reload', () => void (state = 'idle'))
    nitro.hooks.hook('dev:error', () => void (state = 'failed'))
  })
  // Nitro's first build runs in a handler of `build:done` that comes after this module's.
  nuxt.hooks.afterEach(({ name }) => {
    if (name === 'build:done') loadedAt = performance.now()
  })

  async function waitUntil(isReady: () => boolean): Promise<void> {
    while (!closing.aborted && !isReady()) await sleep(POLL_MS, undefined, { ref: false })
  }

  async function rebuildServer(): Promise<void> {
    const earlierBuilds = startedBuilds
    await reloadNitro()
    const limit = performance.now() + START_MS
    await waitUntil(() => startedBuilds > earlierBuilds || performance.now() > limit)
    await waitUntil(() => state !== 'building')
  }

  async function waitUntilIdle(): Promise<void> {
    const isLoading = (): boolean => loadedAt === Infinity
    await waitUntil(() => !isLoading() || state === 'failed')
    // Nuxt waits until a first build succeeds. That build may need literals which only a restart can bring, so the wait
    // is ended here.
    if (isLoading() && !closing.aborted) await nitro?.hooks.callHook('compiled', nitro)
    await waitUntil(() => performance.now() > loadedAt + SET_UP_MS && state !== 'building')
  }

  return { rebuildServer, waitUntilIdle }
}
