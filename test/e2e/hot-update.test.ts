import { expect, it } from 'vitest'
import { createApp, DELIVERIES, nuxtConfig } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'

const FILES = {
  'ltrl/other.json': '["x"]',
  'app/plugins/other.ts': 'export default defineNuxtPlugin(() => void useNuxtTuple("other"))',
  'app/components/Plans.vue': `<script setup lang="ts">const rows = useNuxtCongruent('plan').options()</script>
    <template><p id="plans">{{ JSON.stringify(rows) }} {{ Object.keys(LtrlPlan).join() }}</p></template>`,
  'ltrl/is-open.json': 'false',
  'app/components/Open.vue': '<template><p id="open">{{ LtrlIsOpen }}</p></template>',
  'app/app.vue': `<script setup lang="ts">const count = ref(0)</script>
    <template><Plans /><Open /><button @click="count++">{{ count }}</button></template>`,
  'server/api/plan.ts': 'export default () => [useNuxtCongruent("plan").value, useRuntimeConfig().public.ltrl?.plan ?? null]',
}

it.each(DELIVERIES)('an edit reaches the page, the server and the types with no restart: %s', async (delivery) => {
  const config = nuxtConfig(`modules: ['nuxt-ltrl'], app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } },
    ltrlOptions: { server: true, delivery: '${delivery}' }`)
  const files = { ...FILES, 'nuxt.config.ts': config, 'ltrl/plan.json': '[{ "key": "a", "label": "A" }]' }
  const app = createApp(`hot-${delivery}`, { files })
  await using server = await app.dev()
  await using tab = await openPage(server.url)
  const { page } = tab
  await hydrated(page)
  await page.click('button')

  for (const [plan, shown] of [
    [[{ key: 'a', label: 'First' }, { key: 'b', label: 'B' }], '[{"value":"a","label":"First"},{"value":"b","label":"B"}] First,B'],
    [[{ key: 'b', label: 'B', price: 9 }], '[{"value":"b","label":"B","price":9}] B'],
  ]) {
    const inConfig = delivery === 'bundle' ? null : plan
    app.write({ 'ltrl/plan.json': JSON.stringify(plan) })
    await expect.poll(() => page.innerText('#plans')).toBe(shown)
    expect((await fetch(server.url).then(response => response.text())).replaceAll('&quot;', '"')).toContain(shown)
    await expect.poll(() => page.evaluate(() => window.useNuxtApp().$config.public.ltrl?.plan ?? null)).toEqual(inConfig)
    await expect.poll(() => fetch(`${server.url}/api/plan`).then(response => response.json())).toEqual([plan, inConfig])
  }

  // An edit of a literal and of a route, both undone before the module has turned to the server.
  const saved = { 'ltrl/plan.json': app.read('ltrl/plan.json'), 'server/api/plan.ts': app.read('server/api/plan.ts') }
  const inRoute = () => fetch(`${server.url}/api/plan`, { signal: AbortSignal.timeout(5000) }).then(response => response.json())
  const before = await inRoute()
  for (const pause of [200, 300, 400]) {
    app.write({ 'ltrl/plan.json': '[{ "key": "z", "label": "Z" }]', 'server/api/plan.ts': `${saved['server/api/plan.ts']}.concat(${pause})` })
    await page.waitForTimeout(pause)
    app.write(saved)
    await page.waitForTimeout(3000)
    await expect.poll(inRoute, { timeout: 20_000 }).toEqual(before)
  }

  // A slow save empties the file first.
  app.write({ 'ltrl/is-open.json': '' })
  await page.waitForTimeout(50)
  app.write({ 'ltrl/is-open.json': 'true' })
  await expect.poll(() => page.innerText('#open')).toBe('true')
  expect(app.read('.nuxt/ltrl/index.d.ts')).toContain('readonly price: 9')

  // Vim moves the old file away first.
  app.remove('ltrl/is-open.json')
  await page.waitForTimeout(50)
  app.write({ 'ltrl/is-open.json': 'false' })
  await expect.poll(() => page.innerText('#open')).toBe('false')

  // A comment changes the types and their map, and mounts nothing afresh.
  const map = app.read('.nuxt/ltrl/index.d.ts.map')
  await page.$eval('#open', node => node.isKept = 'yes')
  app.write({ 'ltrl/is-open.json': '\n// Whether we sell.\nfalse' })
  await expect.poll(() => app.read('.nuxt/ltrl/values.d.ts')).toContain('Whether we sell.')
  await page.waitForTimeout(1000)
  expect([app.read('.nuxt/ltrl/index.d.ts.map') === map, await page.$eval('#open', node => node.isKept)]).toEqual([false, 'yes'])
  expect(await page.innerText('button')).toBe('1')

  await page.reload()
  await hydrated(page)
  expect([await page.innerText('#plans'), tab.problems]).toEqual([expect.stringContaining('"price":9'), []])
  expect(server.output()).not.toMatch(/Restarting|ERROR/)
})
