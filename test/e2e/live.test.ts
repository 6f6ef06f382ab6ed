import { setTimeout } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { createApp, nuxtConfig } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'
import { HELD, HOLD_PLUGIN } from '../support/host-app.ts'

const FILES = {
  'sizes.mjs': 'export default ["s"]',
  'ltrl.config.ts': '// Not require("./sizes.mjs")\nimport sizes from "./sizes.mjs"\nexport default { sizes }',
  'app/components/Sized.vue': '<script setup lang="ts">defineProps<{ size?: LtrlTupleItem<"sizes"> }>()</script><template><i /></template>',
  'app/app.vue': `<script setup lang="ts">import Sized from './components/Sized.vue'</script>
    <template><p id="all">{{ JSON.stringify(useNuxtLtrlConfig()) }} {{ Sized.props.size.type?.name }}</p></template>`,
}

async function startLive(name, settings, files, ...args) {
  // With its extension, Node imports the config itself and keeps it for the life of the process.
  const config = `import ltrl from './ltrl.config.ts'\n${nuxtConfig(`modules: ['nuxt-ltrl'], ltrl, ltrlOptions: ${JSON.stringify(settings)}`)}`
  const app = createApp(name, { files: { ...FILES, 'nuxt.config.ts': config, ...files } })
  const server = await app.dev(...args)
  const tab = await openPage(server.url)
  const shown = () => tab.page.innerText('body', { timeout: 1000 }).catch(() => '')
  const logged = async () => (await tab.page.consoleMessages({ filter: 'since-navigation' })).map(message => message.text())
  return {
    app,
    server,
    page: tab.page,
    types: () => app.read('.nuxt/ltrl/index.d.ts'),
    expectError: error => expect.poll(shown).toContain(error),
    async expectPage(text) {
      await expect.poll(shown).toContain(text)
      await hydrated(tab.page)
      // A page learns of a restart through Vite's socket, which may open after hydration.
      await expect.poll(logged).toContain('[vite] connected.')
      expect(await shown()).toContain(text)
    },
    async [Symbol.asyncDispose]() {
      await tab[Symbol.asyncDispose]()
      await server[Symbol.asyncDispose]()
    },
  }
}

it('an open page and the types follow edits, new files and removals, through a bad edit', async () => {
  await using live = await startLive('live', {})
  const { app, types, expectPage, expectError } = live
  await expectPage('{"sizes":["s"]} String')

  app.write({ 'sizes.mjs': 'export default [1, 2]' })
  await expectPage('{"sizes":[1,2]} Number')
  expect(types()).toContain('LtrlSizes = readonly [1, 2]')

  app.write({ 'ltrl/new-list.yaml': '- a' })
  await expectPage('{"newList":["a"],"sizes":[1,2]}')
  expect(types()).toContain('LtrlNewList')

  app.write({ 'ltrl/new-list.yaml': '"<b>": 1\n"<b>": 2' })
  await expectError('ltrl/new-list.yaml:2: The key `<b>` is written twice')
  expect([live.server.isRunning(), live.server.output()]).toEqual([true, expect.stringContaining('ltrl/new-list.yaml:2')])

  app.write({ 'ltrl/new-list.yaml': '- a' })
  await expectPage('{"newList":["a"],"sizes":[1,2]}')

  app.remove('ltrl/new-list.yaml')
  await expectPage('{"sizes":[1,2]}')
  expect(types()).not.toContain('LtrlNewList')
})

it('the bundle delivery recovers from a bad start and a broken config, in one process', async () => {
  await using live = await startLive('live-bundle', { delivery: 'bundle', server: true }, {
    'ltrl/extra.json': '[]',
    'server/api/sizes.ts': 'export default () => useNuxtTuple("sizes").value',
  }, '--no-fork')
  const { app, expectPage, expectError } = live
  await expectError('ltrl/extra.json:1: `extra` has 0 members')

  app.write({ 'ltrl/extra.json': '1' })
  await expectPage('{"extra":1,"sizes":["s"]}')

  app.write({ 'ltrl.config.ts': 'export default { sizes: [' })
  await expectError('ltrl.config.ts: The file failed to load')
  app.write({ 'ltrl.config.ts': 'import sizes from "./later.json"\nexport default { sizes }' })
  await expectError('later.json')
  app.write({ 'later.json': '["xl"]' })
  await expectPage('{"extra":1,"sizes":["xl"]}')
  expect(await fetch(`${live.server.url}/api/sizes`).then(response => response.json())).toEqual(['xl'])
})

it('the error page gives way only once the server has the fix too, however long its build takes', async () => {
  await using live = await startLive('live-server', { server: true }, {
    ...HOLD_PLUGIN,
    'modules/hold.ts': 'import { holdServerBuild } from "../hold.mjs"\nexport default (_, nuxt) => void (nuxt.options.nitro.rollupConfig = { plugins: [holdServerBuild] })',
    'ltrl/extra.json': '"a"',
    'server/api/extra.ts': 'export default () => `server has ${LtrlExtra}`',
    'app/app.vue': '<script setup>const { data } = await useFetch("/api/extra")</script><template><p>{{ data }}</p></template>',
  })
  await live.expectPage('server has a')
  live.app.write({ 'ltrl/extra.json': '"b' })
  await live.expectError('ltrl/extra.json:1')
  live.app.write({ 'hold': '', 'ltrl/extra.json': '"b"' })
  await expect.poll(live.server.output).toContain(HELD)
  // Longer than the module waits for a build to start.
  await setTimeout(11_000)
  expect(live.server.output()).not.toContain('The errors are fixed')
  live.app.remove('hold')
  await live.expectPage('server has b')
})
