// docs/moving-in.md, before and after its changes.
import { expect, it } from 'vitest'
import { appAt, createApp, nuxtConfig, root } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'
import { changesShownIn, filesShownIn } from '../support/docs.ts'
import { checkAndBuild } from '../support/prepared.ts'

const PAGE = 'docs/moving-in.md'
const page = appAt(root).read(PAGE)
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

it('enums that share a value are interchangeable, and a generated one is reached by its key', async () => {
  const [, byKey] = /Go back by the key: `(.*?)`/.exec(page)
  const app = createApp('moving-in-enums', {
    files: {
      'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\']'),
      'api.ts': 'export enum OrderState { SHIPPED = "shipped", IN_STOCK = "in_stock" }',
      'ltrl.config.ts': 'import { OrderState } from "./api"\nexport default { orderState: OrderState, siteRole: { Admin: "admin" }, teamRole: { Admin: "admin" } }',
      'app/app.vue': `<script setup lang="ts">
        import { OrderState } from '../api'
        const mixed: LtrlTeamRole = LtrlSiteRole.Admin
        const send = (state: OrderState) => state
        // @ts-expect-error the value is plain text
        send(LtrlOrderState.Shipped)
        const sendCode = (code: LtrlOrderState) => send(${byKey})
        </script>
        <template><p>{{ mixed }} {{ sendCode(LtrlOrderState.InStock) }}</p></template>`,
    },
  })
  await checkAndBuild(app)
  await using server = await app.start()
  expect(await (await fetch(server.url)).text()).toContain('<p>admin in_stock</p>')
})

it('knip and no-unused-keys pass with the settings that the page gives, and not without', async () => {
  const settingOf = tool => new RegExp(`${tool}\\S* \\| \`(.*)\``).exec(page)[1]
  const app = createApp('moving-in-linters', {
    extras: true,
    files: {
      'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\']'),
      'ltrl.config.ts': 'export default { status: ["paid"] }',
      'locales/en.json': '{ "ltrl": { "status": { "paid": "Paid" } } }',
    },
  })
  await app.nuxt('prepare')
  async function lint(forKnip, forRule) {
    app.write({
      'knip.json': forKnip,
      'eslint.config.js': `import i18n from '@intlify/eslint-plugin-vue-i18n'
        export default [...i18n.configs['flat/base'], {
          rules: { '@intlify/vue-i18n/no-unused-keys': ['error', ${forRule}] }, settings: { 'vue-i18n': { localeDir: 'locales/*.json' } },
        }]`,
    })
    const outputs = [app.run('knip/bin/knip.js', '--files'), app.run('eslint/bin/eslint.js', 'locales/en.json')]
    return Promise.all(outputs.map(output => output.catch(error => error.message)))
  }
  expect(await lint('{}', '{}')).toEqual([expect.stringContaining('ltrl.config.ts'), expect.stringContaining('unused \'ltrl.status.paid\'')])
  expect(await lint(settingOf('\\| knip'), settingOf('no-unused-keys'))).toEqual([expect.not.stringContaining('ltrl.config.ts'), ''])
})
