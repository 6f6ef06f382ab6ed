import { createApp, nuxtConfig } from '../../test/support/app.ts'
import { countries } from '../../test/support/lists.ts'
import { ratio, takeTurns, timed } from './measure.ts'

const lists = Array.from({ length: 30 }, (_, index) => `  list${index}: ${JSON.stringify(countries.slice(index * 6, index * 6 + 6))},`)
const CONFIG = `import { defineLtrlConfig } from 'nuxt-ltrl/config'\n\nexport default defineLtrlConfig({\n${lists.join('\n')}\n})\n`

export default async function start() {
  const apps = [
    createApp('bench-start-plain', { files: { 'nuxt.config.ts': nuxtConfig('') } }),
    createApp('bench-start', { files: { 'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\']'), 'ltrl.config.ts': CONFIG } }),
  ]
  // The first run fills the caches that every later start has.
  for (const app of apps) await app.nuxt('prepare')
  const [without, withModule] = await takeTurns(15, apps.map(app => () => timed(() => app.nuxt('prepare'))))
  return [
    ['`nuxt prepare`', 'Time', 'Ratio'],
    ['Without the module', `${without.toFixed(0)} ms`, ratio(without, without)],
    ['With 30 lists in ltrl.config.ts', `${withModule.toFixed(0)} ms`, ratio(withModule, without, 1.15)],
  ]
}
