import { createApp, nuxtConfig } from '../../test/support/app.ts'
import { asFiles, manyRegions } from '../../test/support/lists.ts'
import { ratio, takeTurns, timeTypecheck } from './measure.ts'

const COMPONENT = `<script setup lang="ts">
  const list = useNuxtCongruent('regions')
  const shown = [list.label('AD-02-0'), list.options()[0]?.label, list.resolve('AD-02-0').label, list.omit('AD-02-0').size]
</script><template><p>{{ shown }}</p></template>`

export default async function longTypes() {
  const apps = [2, 50_000].map(size => createApp(`bench-long-types-${size}`, {
    files: {
      ...asFiles({ regions: manyRegions(size) }),
      'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\'], ltrlOptions: { delivery: \'bundle\' }'),
      'app/app.vue': COMPONENT,
    },
  }))
  for (const app of apps) await app.nuxt('prepare')
  const [short, long] = await takeTurns(3, apps.map(app => () => timeTypecheck(app)))
  return [
    ['`vue-tsc` on calls of `label`, `options`, `resolve` and `omit`', 'Time', 'Ratio'],
    ['2 options', `${(short / 1000).toFixed(1)} s`, ratio(short, short)],
    ['50,000 options', `${(long / 1000).toFixed(1)} s`, ratio(long, short, 7)],
  ]
}
