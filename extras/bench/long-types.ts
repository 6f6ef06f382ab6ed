import { createApp, nuxtConfig } from '../../test/support/app.ts'
import { asFiles, manyRegions } from '../../test/support/lists.ts'
import { ratio, takeTurns, timeTypecheck } from './measure.ts'

const CALLS = 'list.label("AD-02-0"), list.options()[0]?.label, list.resolve("AD-02-0").label, list.omit("AD-02-0").size'
const CASES = [
  ['2 options', 2, CALLS],
  ['50,000 options', 50_000, CALLS, 7],
  ['50,000 options, with `get` and `toRecord` too', 50_000, `${CALLS}, list.get("AD-02-0")?.label, list.toRecord(() => 0)["AD-02-0"]`],
]

export default async function longTypes() {
  const apps = CASES.map(([, size, calls], index) => createApp(`bench-long-types-${index}`, {
    files: {
      ...asFiles({ regions: manyRegions(size) }),
      'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\'], ltrlOptions: { delivery: \'bundle\' }'),
      'app/app.vue': `<script setup lang="ts">
        const list = useNuxtCongruent('regions')
        const shown = [${calls}]
      </script><template><p>{{ shown }}</p></template>`,
    },
  }))
  for (const app of apps) await app.nuxt('prepare')
  const times = await takeTurns(3, apps.map(app => () => timeTypecheck(app)))
  return [
    ['`vue-tsc` on calls of `label`, `options`, `resolve` and `omit`', 'Time', 'Ratio'],
    ...CASES.map(([name, , , target], index) => [name, `${(times[index] / 1000).toFixed(1)} s`, ratio(times[index], times[0], target)]),
  ]
}
