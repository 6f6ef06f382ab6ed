import { setTimeout } from 'node:timers/promises'
import { createApp, DELIVERIES, nuxtConfig } from '../../test/support/app.ts'
import { hydrated, openPage } from '../../test/support/chromium.ts'
import { regions } from '../../test/support/lists.ts'
import { ratio, takeTurns, timed } from './measure.ts'

/** Long enough for the work that follows an edit to end. */
const REST_MS = 5000

const withLabel = label => JSON.stringify(regions.with(0, { ...regions[0], label }))
const SUBJECTS = {
  constant: label => ({ 'app/utils/regions.ts': `export const REGIONS = ${withLabel(label)} as const` }),
  literal: label => ({ 'ltrl/regions.json': withLabel(label) }),
}

async function measure(delivery) {
  const app = createApp(`bench-edit-${delivery}`, {
    files: {
      ...SUBJECTS.constant('first'),
      ...SUBJECTS.literal('first'),
      'nuxt.config.ts': nuxtConfig(`modules: ['nuxt-ltrl'], ltrlOptions: { delivery: '${delivery}' }`),
      'app/components/ByHand.vue': '<template><p id="constant">{{ REGIONS[0].label }}</p></template>',
      'app/components/ByModule.vue': '<template><p id="literal">{{ useNuxtCongruent("regions").label("AD-02") }}</p></template>',
      'app/app.vue': '<template><ByHand /><ByModule /></template>',
    },
  })
  await using server = await app.dev()
  await using tab = await openPage(server.url)
  await hydrated(tab.page)
  await tab.page.evaluate(() => window.isSamePage = true)

  let edits = 0
  const [byHand, byModule] = await takeTurns(7, Object.entries(SUBJECTS).map(([id, filesWith]) => async () => {
    const label = `Edit ${edits++}`
    const files = filesWith(label)
    await setTimeout(REST_MS)
    return timed(() => {
      app.write(files)
      const isShown = ([selector, text]) => document.querySelector(selector)?.textContent === text
      return tab.page.waitForFunction(isShown, [`#${id}`, label], { polling: 5 })
    })
  }))
  if (!await tab.page.evaluate(() => window.isSamePage)) throw new Error('The page was reloaded')
  return [`\`${delivery}\``, `${byHand.toFixed(0)} ms`, `${byModule.toFixed(0)} ms`, ratio(byModule, byHand, 2)]
}

export default async function edit() {
  const rows = [['From saving a label to seeing it', 'A constant in `app/utils`', 'A literal', 'Ratio']]
  for (const delivery of DELIVERIES) rows.push(await measure(delivery))
  return rows
}
