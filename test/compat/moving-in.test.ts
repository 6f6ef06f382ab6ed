// docs/moving-in.md, before and after its changes.
import { expect, it } from 'vitest'
import { createApp, nuxtConfig } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'
import { changesShownIn, filesShownIn } from '../support/docs.ts'
import { checkAndBuild } from '../support/prepared.ts'

const PAGE = 'docs/moving-in.md'
const { before, after } = changesShownIn(PAGE)

const appVue = role => `<script setup lang="ts">
const plan = ref<'free' | 'team'>('free')
const done = ref('')
</script>

<template>
  <p>{{ shopSign() }} {{ toSize('l') }} {{ WIDTHS[toSize('xl')] }} {{ canEdit(${role}.Editor) }} {{ canEdit(${role}.Reader) }} {{ done }}</p>
  <PlanSelect v-model="plan" />
  <RowMenu @open="done = 'opened'" @remove="done = 'removed'" />
</template>`

it.each([
  ['before', { ...before, 'nuxt.config.ts': nuxtConfig(''), 'app/app.vue': appVue('Role') }],
  ['after', { ...after, ...Object.fromEntries(filesShownIn(PAGE)), 'app/app.vue': appVue('LtrlRole') }],
])('the app type-checks and does the same, %s the move', async (name, files) => {
  const app = createApp(`moving-in-${name}`, { files })
  await checkAndBuild(app)
  await using server = await app.start()
  await using tab = await openPage(server.url)
  await hydrated(tab.page)
  await tab.page.selectOption('select', { label: 'Team' })
  await tab.page.getByRole('button', { name: 'Delete' }).click()
  await expect.poll(() => tab.page.locator('p').allInnerTexts()).toEqual(['Closed l 320 true false removed', 'Seats: 10'])
})

it('nuxt.config can read a list, and exact types need no cast', async () => {
  const files = Object.fromEntries(filesShownIn(PAGE))
  const config = files['nuxt.config.ts'].replace('modules:', 'appConfig: { first: literals.sizes[0] },\n  modules:')
  const app = createApp('moving-in-exact', {
    files: {
      ...files,
      'nuxt.config.ts': `import literals from './ltrl.config.ts'\n${config}`,
      'app/app.vue': `<script setup lang="ts">
        const [role, form] = [useRole(), useUploadForm()]
        role.value = roleOf({ role: 'EDITOR' })
        form.maxMb = 9
        </script>
        <template><p>{{ [role, form.maxMb, LtrlUpload.maxMb, isAllowed('png'), isAllowed('exe'), useAppConfig().first].join() }}</p></template>`,
    },
  })
  await checkAndBuild(app)
  await using server = await app.start()
  expect(await (await fetch(server.url)).text()).toContain('<p>EDITOR,9,5,true,false,s</p>')
})
