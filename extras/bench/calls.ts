import { join } from 'node:path'
import { createApp, nuxtConfig } from '../../test/support/app.ts'
import { asFiles, countries, regions } from '../../test/support/lists.ts'
import { inOwnProcess } from './measure.ts'

export default async function calls() {
  const app = createApp('bench-calls', { files: { ...asFiles({ countries, regions }), 'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\']') } })
  await app.nuxt('prepare')
  const { bytesPerCall, bytesPerGet, bytesPerHit, indexedBefore, indexedAfter } = await inOwnProcess('calls.child.ts', join(app.dir, '.nuxt/ltrl/index.mjs'))
  return [
    ['Composable calls', 'Result'],
    ['Heap growth for each of 1,000,000 calls', `${bytesPerCall.toFixed(2)} B`],
    ['The same for `get`, half of them misses', `${bytesPerGet.toFixed(2)} B`],
    ['The same for hits of `row` and `get`, after `withFields` and `withFallback`', `${bytesPerHit.toFixed(2)} B`],
    ['Index entries made by loading `#ltrl` with the 250 and 5,000 lists', indexedBefore],
    ['Index entries made by then using the 250 list', indexedAfter],
  ]
}
