import type { Nuxt } from '@nuxt/schema'
import { assignSlots, printEnvGuard, slotValues } from '../codegen/slots'
import { logger } from '../host/meta'
import type { Issue } from '../model/issue'
import type { Literal } from '../model/literal'
import { formatBytes, sizeOf } from '../model/size'
import { addLiveFile, type Context, derive } from './context'

export const slotsOf = derive(assignSlots)

const LARGE_BYTES = 16_000
const LARGEST_SHOWN = 3

export function checkRuntimeConfigIsFree(nuxt: Nuxt): Issue[] {
  if (nuxt.options.runtimeConfig.public.ltrl === undefined) return []
  const problem = '`runtimeConfig.public.ltrl` is where nuxt-ltrl keeps its own values'
  return [{ source: 'nuxt.config', message: `${problem}. Move yours under the \`ltrl\` key, or rename it.` }]
}

function warnIfLarge(literals: Literal[]): void {
  const sizes = literals.map(literal => ({ key: literal.key, bytes: sizeOf(literal) }))
  const total = sizes.reduce((sum, { bytes }) => sum + bytes, 0)
  if (total <= LARGE_BYTES) return
  const largest = sizes.sort((a, b) => b.bytes - a.bytes).slice(0, LARGEST_SHOWN)
  const names = largest.map(({ key, bytes }) => `${key} (${formatBytes(bytes)})`).join(', ')
  logger.warn(`Literals add ${formatBytes(total)} of runtime config to every page. The largest: ${names}. `
    + 'Set ltrlOptions.delivery to "bundle" to load each only where it is used.')
}

export function addRuntimeConfigDelivery(context: Context): void {
  const { nuxt, command, literals, server, runtimeDir } = context
  // A copy, since other modules may change runtime config in place.
  nuxt.options.runtimeConfig.public.ltrl = structuredClone(slotValues(slotsOf(literals)))
  if (command !== 'prepare') warnIfLarge(literals)

  const configModule = server.kind === 'nitro2' ? 'nitropack/runtime' : 'nuxt/server'
  const print = derive(current => printEnvGuard(slotsOf(current), configModule, runtimeDir))
  server.addStartPlugin(addLiveFile(context, 'env-guard.mjs', { print }))
}
