import { addPluginTemplate, useNitro } from '@nuxt/kit'
import { printFile } from '../codegen/file'
import { slotValues } from '../codegen/slots'
import { type Context, GENERATED_DIR } from '../nuxt/context'
import { slotsOf } from '../nuxt/runtime-config'

const EVENT = 'nuxt-ltrl:runtime-config'

/**
 * A plugin that gives an open page its new runtime config. It also asks for it once at the start, since the page may
 * have loaded during an update.
 */
const PLUGIN = printFile([
  'import { defineNuxtPlugin } from "#app/nuxt"',
  'export default defineNuxtPlugin(({ $config, hook }) => {',
  `  import.meta.hot?.on("${EVENT}", slots => Object.assign($config.public.ltrl, slots))`,
  `  hook("app:suspense:resolve", () => import.meta.hot?.send("${EVENT}"))`,
  '})',
])

/** Keeps the runtime config of the server, and of each open page, in step with hot updates. */
export function followRuntimeConfig(context: Context): void {
  const { nuxt, getViteServer } = context
  const getValues = (): object => slotValues(slotsOf(context.literals))
  const filename = `${GENERATED_DIR}/follow-config.client.mjs`
  addPluginTemplate({ filename, mode: 'client', getContents: () => PLUGIN })
  nuxt.hook('build:done', () => {
    getViteServer()?.ws.on(EVENT, (_, page) => page.send(EVENT, getValues()))
  })

  // Only Nitro can take a new runtime config while it runs. Any other server is restarted instead.
  if (context.server.kind === 'other') return
  context.phases.later.steps.push(() => {
    for (const owner of [nuxt, useNitro()]) owner.options.runtimeConfig.public.ltrl = getValues()
    getViteServer()?.ws.send(EVENT, getValues())
  })
}
