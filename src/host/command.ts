import type { Nuxt } from '@nuxt/schema'
import { isPreparing } from './internals'

/** `prepare` stands for `nuxt typecheck` too, and `build` for `nuxt generate`. `test` is a test runner's build. */
export type Command = 'dev' | 'prepare' | 'build' | 'test' | 'preview'

/** Nuxt's command line loads the app to learn where its build is, and sets no option that says so. */
function isPreviewing(): boolean {
  const name = process.argv.slice(2).find(argument => !argument.startsWith('-'))
  return '__nuxt_cli__' in globalThis && (name === 'preview' || name === 'start')
}

export function commandOf(nuxt: Nuxt): Command {
  // `nuxt prepare` may set Nuxt's `dev` flag too.
  if (isPreparing(nuxt)) return 'prepare'
  if (nuxt.options.dev) return 'dev'
  if (isPreviewing()) return 'preview'
  return nuxt.options.test ? 'test' : 'build'
}
