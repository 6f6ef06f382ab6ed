import { gzipSync } from 'node:zlib'
import { clientScripts, createApp, DELIVERIES, nuxtConfig } from '../../test/support/app.ts'
import { bundle } from '../../test/support/bundle.ts'
import { judged } from './measure.ts'

const gzipped = code => gzipSync(code, { level: 9 }).length
const against = (target, bytes) => judged(bytes, bytes, target)

const NAMED = { 'constant': false, 'tuple': ['a', 'b'], 'nested constant': [{ to: '/', tags: ['a'] }] }

async function clientBytes(settings, expression, type = '\'a\' | \'b\'', files = {}) {
  const app = createApp('bench-size', {
    files: {
      ...files,
      // A fixed build id, since a random one compresses by luck.
      'nuxt.config.ts': nuxtConfig(`buildId: 'bench', ${settings}`),
      'app/app.vue': `<script setup lang="ts">defineProps<{ item?: ${type} }>()</script><template><p>{{ ${expression} }}</p></template>`,
    },
  })
  await app.nuxt('build')
  return clientScripts(app).reduce((sum, { code }) => sum + gzipped(code), 0)
}

export default async function size() {
  const rows = [['JavaScript, minified and gzipped', 'Bytes']]
  const without = await clientBytes('', 'item')
  for (const delivery of DELIVERIES) {
    const settings = `modules: ['nuxt-ltrl'], ltrl: { bar: ['a', 'b'] }, ltrlOptions: { delivery: '${delivery}' }`
    rows.push(
      [`Added to an app that calls a composable, \`${delivery}\``, against(3200, await clientBytes(settings, 'useNuxtTuple(\'bar\').eval(item)') - without)],
      [`Added to an app that uses only types, \`${delivery}\``, against(0, await clientBytes(settings, 'item', 'LtrlTupleItem<\'bar\'>') - without)],
    )
  }
  for (const [name, data] of Object.entries(NAMED)) {
    const byHand = await clientBytes('', 'LtrlBar', undefined, { 'app/utils/bar.ts': `export const LtrlBar = ${JSON.stringify(data)} as const` })
    const entry = JSON.stringify(name === 'nested constant' ? { $data: data, kind: 'constant' } : data)
    for (const delivery of DELIVERIES) {
      const bytes = await clientBytes(`modules: ['nuxt-ltrl'], ltrl: { bar: ${entry} }, ltrlOptions: { delivery: '${delivery}' }`, 'LtrlBar')
      rows.push([`Added by a named ${name}, beside the same in \`app/utils\`, \`${delivery}\``, against(100, bytes - byHand)])
    }
  }
  for (const [name, source, target] of [
    ['`ltrl()` alone', 'export { ltrl } from "nuxt-ltrl/core"', 5500],
    ['All of `nuxt-ltrl/core`', 'export * from "nuxt-ltrl/core"'],
    ['enum-plus', 'export { Enum } from "enum-plus"'],
    ['ts-enum-util', 'export { $enum } from "ts-enum-util"'],
    ['Zod `enum`', 'import * as z from "zod"; export const of = z.enum'],
    ['Valibot `picklist`, `is` and `parse`', 'export { picklist, is, parse } from "valibot"'],
  ]) rows.push([name, against(target, gzipped(await bundle(source, source.includes('nuxt-ltrl') ? 'test/tmp' : 'extras/tmp')))])
  return rows
}
