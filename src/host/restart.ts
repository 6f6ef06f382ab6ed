import { setTimeout as sleep } from 'node:timers/promises'
import { hasNuxtCompatibility } from '@nuxt/kit'
import type { Nuxt, NuxtHooks } from '@nuxt/schema'
import { getListeners, usesVite } from './kit'
import { logger } from './meta'

type Listener = NuxtHooks['restart']

/** By then a command line that starts a new process has closed this Nuxt, or ended this process. */
const HANDOVER_MS = 2000

/** Nuxt's command line listens just once, and ignores a hard restart if it doesn't fork. So this asks it twice. */
async function restartHardOrSoft(nuxt: Nuxt, listeners: Listener[]): Promise<void> {
  let isClosing = false
  nuxt.hooks.beforeEach(({ name }) => void (isClosing ||= name === 'close'))
  for (const listener of listeners) await listener({ hard: true })
  await sleep(HANDOVER_MS, undefined, { ref: false })
  if (isClosing) return

  for (const listener of listeners) await listener({ hard: false })
  const problem = 'Nuxt restarted in the same process, where this version goes on rendering pages with its old code'
  if (usesVite(nuxt)) logger.warn(`${problem}. Stop it, and start it again.`)
}

/** After a restart in the same process, older versions go on rendering with the code that they had before it. */
export async function restart(nuxt: Nuxt): Promise<void> {
  const keepsOldCode = await hasNuxtCompatibility({ nuxt: '<3.21.2 || >=4.0.0 <4.4.0' }, nuxt)
  if (!keepsOldCode) return nuxt.callHook('restart')
  await restartHardOrSoft(nuxt, getListeners(nuxt, 'restart') as Listener[])
}
