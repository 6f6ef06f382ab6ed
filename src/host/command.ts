import { parseArgs } from 'node:util'
import type { Nuxt } from '@nuxt/schema'
import { isPreparing } from './internals'
import { stop } from './meta'

/** `prepare` stands for `nuxt typecheck` too, and `build` for `nuxt generate`. `test` is a test runner's build. */
export type Command = 'dev' | 'prepare' | 'build' | 'test' | 'preview'

/**
 * Whether this is `nuxt preview`. That command loads the app only to find its build, and sets no option that says so.
 */
function isPreviewing(): boolean {
  if (!('__nuxt_cli__' in globalThis)) return false
  // Of the flags that may stand before the command's name, only `--cwd` takes a value.
  const options = { cwd: { type: 'string' } } as const
  const [name] = parseArgs({ args: process.argv.slice(2), options, strict: false }).positionals
  return name === 'preview' || name === 'start'
}

export function commandOf(nuxt: Nuxt): Command {
  // `nuxt prepare` may set Nuxt's `dev` flag too.
  if (isPreparing(nuxt)) return 'prepare'
  if (nuxt.options.dev) return 'dev'
  if (isPreviewing()) return 'preview'
  return nuxt.options.test ? 'test' : 'build'
}

/** A module that is off for a preview calls this. If the run builds after all, its app would have no literals. */
export function refuseToBuild(nuxt: Nuxt, moduleName: string): void {
  function refuse(): never {
    const problem = `Nuxt has started a build, but ${moduleName} is off, since the arguments read as \`nuxt preview\``
    stop(`${problem}. Run \`nuxt build\` in a process of its own.`)
  }
  nuxt.hook('build:before', refuse)
  // A build that comes from `experimental.buildCache` skips the hook above.
  nuxt.hook('build:done', refuse)
}
