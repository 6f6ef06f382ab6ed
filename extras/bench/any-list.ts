import { createApp, nuxtConfig } from '../../test/support/app.ts'
import { asFiles, regions } from '../../test/support/lists.ts'
import { ratio, takeTurns, timeTypecheck } from './measure.ts'

const BADGE = `<script setup lang="ts" generic="Code">
  defineProps<{ list: LtrlList<Code, { tone?: string }>, code: NoInfer<Code> }>()
</script><template><b :class="list.row(code).tone">{{ list.row(code).label }} {{ list.options({ keep: code }).length }}</b></template>`

export default async function anyList() {
  const apps = ['<b>{{ list.label(code) }}</b>', '<ListBadge :list :code />'].map((template, index) => createApp(`bench-any-list-${index}`, {
    files: {
      ...asFiles({ regions }),
      'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\'], ltrlOptions: { delivery: \'bundle\' }'),
      'app/components/ListBadge.vue': BADGE,
      'app/app.vue': `<script setup lang="ts">
        const list = useNuxtCongruent('regions')
        const code = list.parse('AD-02')
      </script><template>${template}</template>`,
    },
  }))
  for (const app of apps) await app.nuxt('prepare')
  const [alone, passed] = await takeTurns(21, apps.map(app => () => timeTypecheck(app)))
  return [
    ['`vue-tsc`, with the 5,000 list', 'Time', 'Ratio'],
    ['Only `label` is called', `${(alone / 1000).toFixed(1)} s`, ratio(alone, alone)],
    ['It is passed to a component that takes `LtrlList`', `${(passed / 1000).toFixed(1)} s`, ratio(passed, alone, 1.1)],
  ]
}
