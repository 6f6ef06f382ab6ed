import { addServerPlugin } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { join } from 'pathe'
import { assignSlots, printEnvGuard, type Slot } from '../codegen/runtime-config'
import { importPath } from '../codegen/file'
import type { Issue } from '../model/issue'
import type { Literal } from '../model/model'
import { formatBytes, sizeOf } from '../model/size'
import { GENERATED_DIR } from './generated'
import { isPreparing } from './internals'
import { addFile } from './kit'
import { logger } from './meta'

const LARGE_BYTES = 16_000
const LARGEST_SHOWN = 3

export function checkRuntimeConfigIsFree(nuxt: Nuxt): Issue[] {
  if (nuxt.options.runtimeConfig.public.ltrl === undefined) return []
  const problem = '`runtimeConfig.public.ltrl` is where nuxt-ltrl keeps its own values'
  return [{ source: 'nuxt.config', message: `${problem}. Move yours under the \`ltrl\` key, or rename it.` }]
}

function warnIfLarge(literals: Literal[]): void {
  const sizes = literals.map(literal => ({ key: literal.key, bytes: sizeOf(literal) })).sort((a, b) => b.bytes - a.bytes)
  const total = sizes.reduce((sum, { bytes }) => sum + bytes, 0)
  if (total <= LARGE_BYTES) return
  const largest = sizes.slice(0, LARGEST_SHOWN).map(({ key, bytes }) => `${key} (${formatBytes(bytes)})`).join(', ')
  logger.warn(`Literals add ${formatBytes(total)} of runtime config to every page. The largest: ${largest}. `
    + 'Set ltrlOptions.delivery to "bundle" to load each only where it is used.')
}

export function addRuntimeConfigDelivery(nuxt: Nuxt, literals: Literal[], runtimeDir: string): Slot[] {
  const slots = assignSlots(literals)
  const { runtimeConfig } = nuxt.options
  runtimeConfig.public.ltrl = Object.fromEntries(slots.map(slot => [slot.name, slot.value]))
  if (!isPreparing(nuxt)) warnIfLarge(literals)

  const envPrefix = (runtimeConfig.nitro as { envPrefix?: string } | undefined)?.envPrefix ?? 'NUXT_'
  const runtimePath = importPath(join(nuxt.options.buildDir, GENERATED_DIR), runtimeDir)
  addServerPlugin(addFile(`${GENERATED_DIR}/env-guard.mjs`, printEnvGuard(slots, envPrefix, runtimePath)))
  return slots
}
