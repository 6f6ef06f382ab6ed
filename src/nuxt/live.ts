import type { Nuxt } from '@nuxt/schema'
import type { Model } from '../model/model'
import { addErrorPage } from './error-page'
import { logger } from './meta'

export interface Reading extends Model {
  isStale: () => boolean
}

/** Polling a few known paths sees atomic saves, new folders and mounted drives alike. */
const POLL_MS = 300

/**
 * In dev, reads the sources again when one changes. Errors are shown and the server stays up. Other values
 * restart Nuxt, since runtime config, auto-imports and compiled props all depend on them.
 */
export function followSources(nuxt: Nuxt, running: Reading, read: () => Promise<Reading>): void {
  const showErrors = addErrorPage(nuxt)
  let latest = running
  let timer: NodeJS.Timeout | undefined
  let isClosed = false

  async function poll(): Promise<void> {
    if (latest.isStale()) {
      try {
        latest = await read()
      }
      catch (error) {
        logger.error(error)
        // Another module's hook threw. Try again after a pause, since no reading says what to watch.
        return schedule(POLL_MS * 10)
      }
      if (isClosed) return
      if (!latest.errors.length && JSON.stringify(latest.literals) !== JSON.stringify(running.literals)) {
        logger.info('Literals changed.')
        await nuxt.callHook('restart')
        return
      }
      showErrors(latest.errors)
    }
    schedule(POLL_MS)
  }

  function schedule(delay: number): void {
    if (!isClosed) timer = setTimeout(poll, delay).unref()
  }

  showErrors(running.errors)
  nuxt.hook('build:done', () => schedule(POLL_MS))
  nuxt.hook('close', () => {
    isClosed = true
    clearTimeout(timer)
  })
}
