// docs/guide/moving-in.md, before and after its changes.
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { appAt, createApp, nuxtConfig, root } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'
import { changesShownIn, filesShownIn } from '../support/docs.ts'
import { checkAndBuild } from '../support/prepared.ts'
import { attempt } from '../support/process.ts'

const PAGE = 'docs/guide/moving-in.md'
const page = appAt(root).read(PAGE)
const { before, after } = changesShownIn(PAGE)

const appVue = role => `<script setup lang="ts">
const plan = ref<'free' | 'team'>('free')
const done = ref('')
</script>

<template>
  <p>{{ shopSign() }} {{ toSize('l') }} {{ WIDTHS[toSize('xl')] }} {{ canEdit(${role}.Editor) }} {{ canEdit(${role}.Reader) }} {{ done }}</p>
  <PlanSelect v-model="plan" />
  <p v-for="status in ['draft', 'unknown']"><StatusBadge :status /> {{ JSON.stringify([nextStatuses(status), noOrders()]) }}</p>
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
  await expect.poll(() => tab.page.locator('p').allInnerTexts()).toEqual([
    'Closed l 320 true false removed',
    'Seats: 10',
    'Draft [["paid"],{"draft":0,"paid":0}]',
    'unknown [[],{"draft":0,"paid":0}]',
  ])
  expect(await tab.page.$$eval('b', badges => badges.map(badge => badge.className))).toEqual(['blue', 'grey'])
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
        useUploadState().value.maxMb = 8
        </script>
        <template><p>{{ [role, form.maxMb, LtrlUpload.maxMb, isAllowed('png'), isAllowed('exe'), useAppConfig().first].join() }}</p></template>`,
    },
  })
  await checkAndBuild(app)
  await using server = await app.start()
  expect(await (await fetch(server.url)).text()).toContain('<p>EDITOR,9,5,true,false,s</p>')
})

it('enums that share a value are interchangeable, and a generated one is reached by its key', async () => {
  const [, byKey] = /look it up by its key: `(.*?)`/.exec(page)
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

it('knip and no-unused-keys pass with the settings that the manual gives, and not without', async () => {
  const settingOf = tool => new RegExp(`${tool}.* Set \`(.*)\``).exec(appAt(root).read('docs/troubleshooting.md'))[1]
  const app = createApp('moving-in-linters', {
    extras: true,
    files: {
      'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\']'),
      'ltrl.config.ts': 'export default { status: ["paid"] }',
      'index.ts': 'console.log("one of knip\'s default entries")',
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
  expect(await lint(settingOf('knip'), settingOf('no-unused-keys'))).toEqual([expect.not.stringMatching(/ltrl\.config\.ts|index\.ts/), ''])
})

it('a readonly list needs a spread, state needs a clone, and events need the array form', async () => {
  const emitter = macro => `<script setup lang="ts">const actions = ["edit", "delete"] as const; ${macro}</script><template><i /></template>`
  const stateOf = initial => `<script setup lang="ts">
    const upload = useState(() => ${initial}) as Ref<{ maxMb: number }>
    const shown = ref('')
    onMounted(() => shown.value = Reflect.set(toRaw(upload.value), 'maxMb', 9) ? 'writable' : 'frozen')
    </script><template><p>{{ shown }}</p></template>`
  const app = createApp('moving-in-notes', {
    files: {
      'ltrl.config.ts': 'export default { action: { Edit: "edit", Delete: "delete" }, sizes: { $data: ["s", "m"], label: false }, upload: { $data: { maxMb: 5 }, kind: "constant" } } as const',
      'nuxt.config.ts': `import literals from './ltrl.config.ts'\n${nuxtConfig('modules: [\'nuxt-ltrl\'], appConfig: { sizes: [...literals.sizes.$data] }')}`,
      'app/components/ByCall.vue': emitter('defineEmits<{ (e: LtrlAction): void }>()'),
      'app/components/ByConst.vue': emitter('defineEmits<{ (e: typeof actions[number]): void }>()'),
      'app/components/ByArray.vue': emitter('defineEmits([...useNuxtEnum("action").codes])'),
      'app/pages/direct.vue': stateOf('LtrlUpload'),
      'app/pages/cloned.vue': stateOf('useNuxtConstant("upload").clone()'),
      'app/pages/index.vue': `<script setup lang="ts">
        import { ByArray, ByCall, ByConst } from '#components'
        const join = (list: string[]) => list.join()
        // @ts-expect-error the list is readonly
        join(LtrlSizes)
        const events = [ByCall, ByConst, ByArray].map(each => String(each.emits ?? '') || 'none')
        </script>
        <template><h1>{{ join([...LtrlSizes]) }} {{ useAppConfig().sizes.join() }} {{ events.join(' ') }}</h1><NuxtLink to="/direct">direct</NuxtLink><NuxtLink to="/cloned">cloned</NuxtLink></template>`,
    },
  })
  await checkAndBuild(app)
  await using server = await app.start()
  await using tab = await openPage(server.url)
  expect(await tab.page.innerText('h1')).toBe('s,m s,m none none edit,delete')

  for (const [name, afterNavigation] of [['direct', 'frozen'], ['cloned', 'writable']]) {
    await tab.page.goto(`${server.url}/${name}`)
    await expect.poll(() => tab.page.innerText('p')).toBe('writable')
    await tab.page.goto(server.url)
    await hydrated(tab.page)
    await tab.page.getByText(name).click()
    await expect.poll(() => tab.page.innerText('p')).toBe(afterNavigation)
  }
})

it('a script with its own bundler shares a file with the server, through an alias to the output file', async () => {
  const app = createApp('moving-in-script', {
    files: {
      'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\'], ltrl: { sizes: [\'s\', \'m\'] }, ltrlOptions: { output: \'db/ltrl.ts\' }'),
      'server/utils/first.ts': 'import { useNuxtTuple } from "#ltrl"\nconsole.log(useNuxtTuple("sizes").label("s"))',
    },
  })
  await app.nuxt('prepare')
  const bundle = (...flags) => attempt(join(root, 'node_modules/.bin/esbuild'), ['server/utils/first.ts', '--bundle', '--outfile=script.js', ...flags], { cwd: app.dir })
  expect(await bundle()).toEqual({ code: 1, output: expect.stringContaining('Could not resolve "#ltrl"') })
  await bundle(/`(--alias:.*?)`/.exec(page)[1])
  expect(await attempt(process.execPath, ['script.js'], { cwd: app.dir })).toEqual({ code: 0, output: 'S\n' })
})
