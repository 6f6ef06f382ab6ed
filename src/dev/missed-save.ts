// Nuxt's command line doesn't watch nuxt.config while it loads, so it misses a save in those seconds.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Nuxt } from '@nuxt/schema'
import { hasChangedSince } from '../host/changes'
import { getLayers } from '../host/internals'

/** By then the command line watches again, and has closed this Nuxt for any save that it saw. */
const WATCH_AGAIN_MS = 700

/** A reload in this process reads the config just after it has closed the last Nuxt. */
let lastClosedAt: number | undefined

/** Returns a function to call once Nuxt is built. It says whether a config was saved since Nuxt read it. */
export function trackMissedSave(nuxt: Nuxt): () => Promise<boolean> {
  const readAt = lastClosedAt ?? Date.now()
  const files = getLayers(nuxt).map(layer => layer.configFile)
  nuxt.hook('close', () => void (lastClosedAt = Date.now()))

  return async () => {
    await sleep(WATCH_AGAIN_MS, undefined, { ref: false })
    const wasSaved = files.some(file => hasChangedSince(file, readAt))
    if (wasSaved) await sleep(WATCH_AGAIN_MS, undefined, { ref: false })
    return wasSaved
  }
}
