import { getNuxtVersion, hasNuxtCompatibility, useLogger } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { LtrlError } from '../runtime/core/error'

export const MODULE_NAME = 'nuxt-ltrl'
export const logger: ReturnType<typeof useLogger> = useLogger(MODULE_NAME)

/**
 * These versions added `moduleDependencies`, which is the only chance to see the options before any module changes
 * them.
 */
export const compatibility = { nuxt: '^3.19.0 || ^4.1.0' }

/** Stops Nuxt. There is no stack trace, since the mistake is not in the code that it would show. */
export function stop(message: string): never {
  const error = new LtrlError('INVALID_CONFIG', `[${MODULE_NAME}] ${message}`)
  error.stack = ''
  throw error
}

/** Left alone, Nuxt would turn the module off, and build an app whose every page fails. */
export async function requireSupportedNuxt(nuxt: Nuxt): Promise<void> {
  if (await hasNuxtCompatibility(compatibility, nuxt)) return
  stop(`This app has Nuxt ${getNuxtVersion(nuxt)}, but nuxt-ltrl needs ${compatibility.nuxt}. Install one of those.`)
}
