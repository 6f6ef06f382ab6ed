import { copy } from '../core/data'
import { fail } from '../core/error'

interface Payload { config?: { public: { ltrl?: Record<string, unknown> } } }
interface NuxtGlobals {
  __NUXT__?: Payload & Record<string, Payload>
  useNuxtApp?: (appId: string) => { payload: Payload }
}

/**
 * Reads one entry in the browser. `useRuntimeConfig` would need a running app, which a file's top level
 * doesn't have. Until the app starts, the config is on `window.__NUXT__`; Nuxt then deletes that.
 */
export function readRuntimeConfig(appId: string, slot: string): unknown {
  const { __NUXT__: boot, useNuxtApp } = self as unknown as NuxtGlobals
  const config = (boot?.[appId] ?? boot)?.config ?? useNuxtApp?.(appId).payload.config
  // A copy, since the literal freezes its data and Nuxt's is reactive.
  return copy(config?.public.ltrl?.[slot])
    ?? fail('RUNTIME_OVERRIDE', `No runtime config holds ${slot}. Set ltrlOptions.delivery to "bundle".`)
}
