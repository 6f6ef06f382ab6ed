import { defu } from 'defu'
import type { Fault } from './model/fault'
import { isPlain } from './runtime/core/data'
import { describe, pathTo } from './runtime/core/text'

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
}

export const DEFAULT_SETTINGS: LtrlOptions = { delivery: 'runtimeConfig', server: false, dir: 'ltrl' }

const RULES = new Map<string, [accepts: (value: unknown) => boolean, mend: string]>([
  ['delivery', [value => value === 'runtimeConfig' || value === 'bundle', 'Use "runtimeConfig" or "bundle"']],
  ['server', [value => typeof value === 'boolean', 'Use true or false']],
  ['dir', [value => typeof value === 'string' && !/^[./]*$/.test(value), 'Name a folder']],
])

/** The settings under `ltrlOptions`. A faulty one is reported and keeps its default. */
export function resolveSettings(given: unknown = {}, faults: Fault[]): LtrlOptions {
  const source = 'nuxt.config'
  if (!isPlain(given)) {
    faults.push({ source, path: 'ltrlOptions', found: describe(given), mend: 'Write an object of settings' })
    return DEFAULT_SETTINGS
  }
  const sound = Object.entries(given).filter(([name, value]) => {
    const path = pathTo('ltrlOptions', name)
    const rule = RULES.get(name)
    if (!rule) faults.push({ source, path, found: 'an unknown setting', mend: `Use one of ${[...RULES.keys()].join(', ')}` })
    else if (value === undefined || rule[0](value)) return true
    else faults.push({ source, path, found: describe(value), mend: rule[1] })
    return false
  })
  return defu(Object.fromEntries(sound), DEFAULT_SETTINGS) as LtrlOptions
}
