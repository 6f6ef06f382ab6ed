import { addNitroPlugin, addPluginTemplate, addRendererPlugin, resolveServerVariant, tryUseNitro } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { CONFIG_EVENT, printConfigFollower, printEnvGuard, slotValues } from '../codegen/slots'
import type { Issue } from '../model/issue'
import type { Literal } from '../model/literal'
import { formatBytes, sizeOf } from '../model/size'
import { type Context, GENERATED_DIR } from './context'
import { derive } from './current'
import { isPreparing } from '../host/internals'
import { addFile, trackViteServer, updateFiles } from '../host/kit'
import { logger } from '../host/meta'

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

/** Stops the server at start if its runtime config differs from the literals. */
function addEnvGuard({ current, runtimeDir }: Context): void {
  const server = resolveServerVariant({ nitro2: 'nitro2', nitro3: 'nitro3', nuxt: 'other' })
  const configModule = server === 'nitro2' ? 'nitropack/runtime' : 'nuxt/server'
  const code = derive(current, literals => printEnvGuard(literals, configModule, runtimeDir))
  const file = addFile(`${GENERATED_DIR}/env-guard.mjs`, code)
  current.listeners.push(() => updateFiles([file]))
  // Nitro's own plugins run at start, and a renderer's may wait for the first page.
  if (server === 'other') addRendererPlugin(file)
  else addNitroPlugin({ nitro2: file, nitro3: file })
}

/** Keeps the runtime config of the server, and of each open page, in step with hot updates. */
function followHotUpdates({ nuxt, current }: Context): void {
  const getServer = trackViteServer(nuxt)
  const getSlots = derive(current, slotValues)
  const filename = `${GENERATED_DIR}/follow-config.client.mjs`
  addPluginTemplate({ filename, mode: 'client', getContents: printConfigFollower })
  nuxt.hook('vite:serverCreated', ({ ws }, { isClient }) => {
    if (isClient) ws.on(CONFIG_EVENT, (_, page) => page.send(CONFIG_EVENT, getSlots()))
  })

  current.listeners.push(() => {
    for (const owner of [nuxt, tryUseNitro()]) {
      if (owner) owner.options.runtimeConfig.public.ltrl = getSlots()
    }
    getServer()?.ws.send(CONFIG_EVENT, getSlots())
  })
}

export function addRuntimeConfigDelivery(context: Context): void {
  const { nuxt, current: { literals } } = context
  nuxt.options.runtimeConfig.public.ltrl = slotValues(literals)
  if (!isPreparing(nuxt)) warnIfLarge(literals)
  if (nuxt.options.dev) followHotUpdates(context)
  addEnvGuard(context)
}
