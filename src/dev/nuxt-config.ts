// A save of nuxt.config is Nuxt's to reload for. Its command line may skip one, and misses one while it loads.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Nuxt } from '@nuxt/schema'
import { hasChangedSince } from '../host/changes'
import { getLayers, reloadOnEverySave } from '../host/internals'
import { isInside } from '../host/kit'
import { waitForChange } from './watch'

/** By then the command line has closed this Nuxt, if it saw the save. */
const RELOAD_MS = 1500

/** A reload in this process reads the config just after it has closed the last Nuxt. */
let lastClosedAt: number | undefined

/** Call it before the build. Resolves once the build is done and a save has gone unanswered, or after `signal`. */
export async function waitForMissedSave(nuxt: Nuxt, signal: AbortSignal): Promise<void> {
  const readAt = lastClosedAt ?? Date.now()
  nuxt.hook('close', () => void (lastClosedAt = Date.now()))
  const built = new Promise(resolve => nuxt.hooks.hookOnce('build:done', () => resolve(undefined)))
  await Promise.all([reloadOnEverySave(nuxt), built])

  // A config outside the app is followed like any other source.
  const files = getLayers(nuxt).map(layer => layer.configFile).filter(file => isInside(nuxt.options.rootDir, file))
  const hasChanged = (): boolean => files.some(file => hasChangedSince(file, readAt))
  if (await waitForChange({ files: new Set(files), hasChanged }, signal)) await sleep(RELOAD_MS, null, { ref: false })
}
