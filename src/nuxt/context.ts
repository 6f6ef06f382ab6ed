import type { Nuxt } from '@nuxt/schema'
import type { LtrlOptions } from '../settings'
import type { Current } from './current'
import type { AddImports } from '../host/kit'

export const GENERATED_DIR = 'ltrl'
export const ALIAS = '#ltrl'

/** What each step of the set-up works with. */
export interface Context {
  nuxt: Nuxt
  settings: LtrlOptions
  current: Current
  runtimeDir: string
  /** The absolute path of `GENERATED_DIR`. */
  generatedDir: string
  addImports: AddImports
}
