import { defu } from 'defu'
import { type Issue, quoteKey } from './model/issue'
import { isPlain } from './runtime/core/data'
import { describe } from './runtime/core/describe'

export interface LtrlOptions {
  /**
   * How literals reach the browser: in every page's runtime config, or as code in the chunks that use them.
   * @default 'runtimeConfig'
   */
  delivery: 'runtimeConfig' | 'bundle'
  /**
   * Adds the composables, enum values and types to `server/` and `shared/`.
   * @default false
   */
  server: boolean
  /**
   * The folder of one-literal files in each layer.
   * @default 'ltrl'
   */
  dir: string
  /** A TypeScript file to write, from the app's root, that gives all of `#ltrl` to tools outside Nuxt. */
  output?: string
}

export const DEFAULT_SETTINGS: LtrlOptions = { delivery: 'runtimeConfig', server: false, dir: 'ltrl' }

const RULES = new Map<string, { accepts: (value: unknown) => boolean, hint: string }>([
  ['delivery', {
    accepts: value => value === 'runtimeConfig' || value === 'bundle',
    hint: 'Use "runtimeConfig" or "bundle".',
  }],
  ['server', { accepts: value => typeof value === 'boolean', hint: 'Use true or false.' }],
  ['dir', { accepts: value => typeof value === 'string' && !/^[./]*$/.test(value), hint: 'Name a folder.' }],
  ['output', {
    accepts: value => typeof value === 'string' && /(?<!\.d)\.m?ts$/.test(value),
    hint: 'Name a .ts file, such as "db/ltrl.ts".',
  }],
])

/** The settings under `ltrlOptions`. An invalid one is reported and keeps its default. */
export function resolveSettings(given: unknown = {}, errors: Issue[]): LtrlOptions {
  const reject = (message: string): void => void errors.push({ source: 'nuxt.config', message })
  if (!isPlain(given)) {
    reject(`\`ltrlOptions\` is ${describe(given)}. Write an object of settings.`)
    return DEFAULT_SETTINGS
  }

  const names = [...RULES.keys()].map(name => quoteKey(name)).join(', ')
  const valid: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(given)) {
    const path = quoteKey(name, 'ltrlOptions')
    const rule = RULES.get(name)
    if (!rule) reject(`${path} is not a setting. Use one of ${names}.`)
    else if (value === undefined || rule.accepts(value)) valid[name] = value
    else reject(`${path} is ${describe(value)}. ${rule.hint}`)
  }
  return defu(valid, DEFAULT_SETTINGS) as LtrlOptions
}
