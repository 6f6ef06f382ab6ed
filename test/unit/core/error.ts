import { LtrlError } from 'nuxt-ltrl/core'

/** The code and message of the `LtrlError` that `action` throws. */
export function errorOf(action: () => unknown): string {
  try {
    action()
  }
  catch (error) {
    if (error instanceof LtrlError) return `${error.code}: ${error.message}`
    throw error
  }
  throw new Error('Nothing was thrown')
}
