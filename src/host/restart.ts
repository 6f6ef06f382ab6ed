import { setTimeout as sleep } from 'node:timers/promises'
import { hasNuxtCompatibility } from '@nuxt/kit'
import type { Nuxt, NuxtHooks } from '@nuxt/schema'
import { getListeners } from './hooks'
import { usesVite } from './vite'
import { logger } from './meta'

/** If the command line starts a new process, it has closed this Nuxt or ended this process within this time. */
const HANDOVER_MS = 2000

/** Aborts as soon as Nuxt starts to close. A handler of `close` would first wait for those before it. */
export function signalOfClosing(nuxt: Nuxt): AbortSignal {
  const closing = new AbortController()
  nuxt.hooks.beforeEach(({ name }) => {
    if (name === 'close') closing.abort()
  })
  return closing.signal
}

/**
 * Nuxt's command line listens for a restart only once, and ignores a hard restart if it doesn't fork. So this calls its
 * listener for a hard restart first, and then for a soft one.
 */
async function restartHardOrSoft(nuxt: Nuxt, closing: AbortSignal): Promise<void> {
  const listeners = getListeners(nuxt, 'restart') as NuxtHooks['restart'][]
  for (const listener of listeners) await listener({ hard: true })
  await sleep(HANDOVER_MS, undefined, { ref: false })
  if (closing.aborted) return

  for (const listener of listeners) await listener({ hard: false })
  const problem = 'Nuxt restarted in the same process, where this version goes on rendering pages with its old code'
  if (closing.aborted && usesVite(nuxt)) logger.warn(`${problem}. Stop it, and start it again.`)
}

/**
 * Asks for a restart. If `closing` is not aborted afterwards, the request was ignored.
 * After a restart in the same process, older versions go on rendering with the code that they had before it.
 */
export async function restart(nuxt: Nuxt, closing: AbortSignal): Promise<void> {
  const keepsOldCode = await hasNuxtCompatibility({ nuxt: '<3.21.2 || >=4.0.0 <4.4.0' }, nuxt)
  if (closing.aborted) return
  await (keepsOldCode ? restartHardOrSoft(nuxt, closing) : nuxt.callHook('restart'))
}
