// docs/moving-in.md, before and after its changes.
import { expect, it } from 'vitest'
import { createApp, nuxtConfig } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'
import { changesShownIn, filesShownIn } from '../support/docs.ts'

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
  await app.nuxt('prepare')
  expect(await app.typecheck()).toEqual({ code: 0, output: '' })

  await app.nuxt('build')
  await using server = await app.start()
  await using tab = await openPage(server.url)
  await hydrated(tab.page)
  await tab.page.selectOption('select', { label: 'Team' })
  await tab.page.getByRole('button', { name: 'Delete' }).click()
  await expect.poll(() => tab.page.locator('p').allInnerTexts()).toEqual(['Closed l 320 true false removed', 'Seats: 10'])
})
