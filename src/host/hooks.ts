import type { Nuxt } from '@nuxt/schema'

/** Returns a hook's handlers without calling them. A call would use up a handler that runs only once. */
export function getListeners(nuxt: Nuxt, hook: string): unknown[] {
  const callHookWith = nuxt.hooks.callHookWith as <T>(caller: (all: unknown[]) => T, name: string, args: []) => T
  return callHookWith(listeners => listeners, hook, [])
}
