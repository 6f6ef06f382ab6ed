import { afterAll, beforeAll, expect, it } from 'vitest'
import { createApp, nuxtConfig } from '../support/app.ts'
import { startEditor } from '../support/tsserver.ts'

const NASTY = 'Ends */ here `open {@link x} @see y @ts-nocheck, a@b.c'

const FILES = {
  'ltrl/ship.yaml': `# Where we ship.

- { iso: 'NO', name: Norway }
# ${NASTY}
- iso: FR
  name: France
# @deprecated Use France
- { iso: MC, name: Monaco }
`,
  'ltrl/level.jsonc': '// How loud.\n{\n  "low": 1,\n  /* The most. */\n  "high": 2\n}',
  'shared/db.ts': 'export const pay = [\'card\', \'cash\'] as const',
  'layers/base/nuxt.config.ts': 'export default defineNuxtConfig({\n  ltrl: {\n    cup: [\'small\'],\n    theme: \'base\',\n  },\n})',
  'ltrl.config.ts': `import { defineLtrlConfig } from 'nuxt-ltrl/config'
import { pay } from '#shared/db'
enum Status {
  Draft,
  /** Money is in. */
  Paid,
}
export default defineLtrlConfig({
  /** Whether we sell. */
  shopOpen: false,
  // @deprecated Nobody reads it.
  old: 1,
  status: { $data: Status, label: false },
  ship: base => ({ $data: base, code: 'iso', label: 'name' }),
  pay,
  usualCup: 'small' satisfies LtrlCodeOf<'cup'>,
})`,
  'nuxt.config.ts': nuxtConfig(`modules: ['nuxt-ltrl'], hooks: { 'ltrl:extend': config => void (config.hooked = { a: 'A' }) },
    ltrl: {
      theme: 'small' satisfies LtrlCodeOf<'cup'>,
    }`),
  'app/use.ts': `import { LtrlLevel as Level } from '#ltrl'
export type All = [LtrlCup, LtrlShip.Norway, LtrlStatus.Draft, LtrlCodeOf<'cup'>]
export default [LtrlShopOpen, LtrlOld, LtrlTheme, LtrlPay, LtrlShip.France, LtrlShip.Monaco, LtrlStatus.Paid, Level.High, LtrlHooked.A, useNuxtTuple]`,
  'app/app.vue': `<script setup lang="ts">
defineProps<{ level?: LtrlLevel }>()
</script>
<template>
  <p v-if="LtrlShopOpen">{{ LtrlShip.France.name }} {{ LtrlOld }}</p>
</template>`,
}

let app, editor

beforeAll(async () => {
  app = createApp('editor', { files: FILES })
  await app.nuxt('prepare')
  editor = startEditor(app)
})
afterAll(() => editor?.[Symbol.dispose]())

it('the config files type-check, with an alias and the generated types', async () => {
  expect(await app.typecheck()).toEqual({ code: 0, output: '' })
})

it.each([
  ['app/use.ts', 'LtrlShopOpen', 'ltrl.config.ts:10'],
  ['app/use.ts', 'LtrlCup', 'layers/base/nuxt.config.ts:3'],
  ['app/use.ts', 'LtrlTheme', 'nuxt.config.ts:3'],
  ['app/use.ts', 'LtrlPay', 'ltrl.config.ts:15'],
  ['app/use.ts', 'Norway', 'ltrl/ship.yaml:3'],
  ['app/use.ts', 'France', 'ltrl/ship.yaml:5'],
  ['app/use.ts', 'Draft', 'ltrl.config.ts:4'],
  ['app/use.ts', 'Paid', 'ltrl.config.ts:6'],
  ['app/use.ts', 'Level.High', 'ltrl/level.jsonc:2'],
  ['app/use.ts', 'High', 'ltrl/level.jsonc:5'],
  ['app/app.vue', 'LtrlLevel', 'ltrl/level.jsonc:2'],
  ['app/app.vue', 'LtrlShopOpen', 'ltrl.config.ts:10'],
  ['app/app.vue', 'France', 'ltrl/ship.yaml:5'],
  ['app/app.vue', 'name', 'ltrl/ship.yaml:5'],
])('in %s, go to definition on %s lands on %s', async (file, text, place) => {
  expect(await editor.definition(file, text)).toBe(place)
})

it.each(['LtrlHooked', 'A, use', 'LtrlCodeOf', 'useNuxtTuple'])('%s is written nowhere, and leads to no other line', async (text) => {
  expect(await editor.definition('app/use.ts', text)).toMatch(/^(?:\.nuxt\/[^,]*,?)+$/)
})

it.each([
  ['app/use.ts', 'LtrlShopOpen', 'Whether we sell.'],
  ['app/use.ts', 'LtrlShip.France', 'Where we ship.'],
  ['app/use.ts', 'Paid', 'Money is in.'],
  ['app/use.ts', 'High', 'The most.'],
  ['app/app.vue', 'LtrlLevel', 'How loud.'],
  ['app/app.vue', 'LtrlShopOpen', 'Whether we sell.'],
  ['app/app.vue', 'France', NASTY],
])('in %s, hovering %s shows its comment, as text', async (file, text, comment) => {
  const { documentation, tags } = await editor.hover(file, text)
  // Markdown hides a backslash.
  expect([documentation.replaceAll('\\', '').split('\n')[0], tags]).toEqual([comment, []])
})

it('@deprecated in a comment strikes the name through', async () => {
  expect([await editor.struck('app/use.ts'), await editor.struck('app/app.vue')]).toEqual([['LtrlOld', 'Monaco'], ['LtrlOld']])
})

it.each([
  ['app/use.ts', 'Draft'],
  ['app/use.ts', 'Paid'],
  ['app/use.ts', 'LtrlShopOpen'],
  ['app/use.ts', 'LtrlPay'],
  ['app/use.ts', 'LtrlCup'],
  ['app/use.ts', 'LtrlTheme'],
  ['app/use.ts', 'High'],
  ['app/app.vue', 'France'],
])('in %s, renaming %s changes no source of data', async (file, text) => {
  const renamed = await editor.renamed(file, text)
  expect([renamed.includes(file), renamed.filter(each => !/^(?:app|\.nuxt)\//.test(each))]).toEqual([true, []])
})

it('a type error names the missing case, or the codes', async () => {
  app.write({
    'app/wrong.ts': `useNuxtCongruent('ship').match('NO', { NO: () => 1, FR: () => 2 })
      useNuxtCongruent('ship').resolve('piad')`,
  })
  expect(await editor.errors('app/wrong.ts')).toEqual([
    expect.stringMatching(/^[^\n]*\n {2}Property 'MC' is missing[^\n]*$/),
    expect.stringMatching(/^Argument of type '"piad"' is not assignable to parameter of type '(?:"(?:NO|FR|MC)"(?: \| )?){3}'\.$/),
  ])
})

it('completion in a long form offers the settings alone', async () => {
  app.write({ 'modules/typing.ts': 'import { defineLtrlConfig } from \'nuxt-ltrl/config\'\ndefineLtrlConfig({ a: { $data: [\'a\'], /**/ } })' })
  expect((await editor.completions('modules/typing.ts', ' } })')).sort()).toEqual(['code', 'flags', 'kind', 'label', 'messages', 'of', 'optional', 'removed', 'renamed', 'stored'])
})
