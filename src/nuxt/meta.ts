import { useLogger } from '@nuxt/kit'

export const MODULE_NAME = 'nuxt-ltrl'
export const compatibility = { nuxt: '^3.21.0 || ^4.7.0' }
export const logger: ReturnType<typeof useLogger> = useLogger(MODULE_NAME)
