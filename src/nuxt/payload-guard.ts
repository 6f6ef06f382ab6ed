import { addPluginTemplate } from '@nuxt/kit'
import { printFile } from '../codegen/file'
import { quote } from '../codegen/json'
import { type Context, GENERATED_DIR } from './context'

/** On the server alone, so that the browser gets no code for it. */
export function addPayloadGuard({ runtimeDir }: Context): void {
  addPluginTemplate({
    filename: `${GENERATED_DIR}/payload-guard.server.mjs`,
    mode: 'server',
    getContents: () => printFile([
      'import { definePayloadReducer } from "#app/composables/payload"',
      'import { defineNuxtPlugin } from "#app/nuxt"',
      `import { refuseUnserializable } from ${quote(`${runtimeDir}/server/payload-guard.js`)}`,
      'export default defineNuxtPlugin(() => definePayloadReducer("Ltrl", refuseUnserializable))',
    ]),
  })
}
