import type { Nuxt } from '@nuxt/schema'
import { read, readUser } from 'rc9'
import type { Config } from '../../host/internals'

const name = '.nuxtrc'

/** The user's, the workspace's and the app's .nuxtrc, lowest first. Nuxt merges them, but lists them in no layer. */
export function readRcFiles(nuxt: Nuxt): Config[] {
  const dirs = new Set([nuxt.options.workspaceDir, nuxt.options.rootDir])
  return [readUser({ name }), ...[...dirs].map(dir => read({ name, dir }))]
}
