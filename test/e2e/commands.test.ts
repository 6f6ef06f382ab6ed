// Whatever ran before or runs beside it, a command uses the literals as they are now.
// Each test has a control: the same app with hand-written constants and no module.
import { setTimeout } from 'node:timers/promises'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { createApp, nuxtConfig } from '../support/app.ts'
import { plain } from '../support/process.ts'

const json = JSON.stringify
const nameOf = key => `Ltrl${key[0].toUpperCase()}${key.slice(1)}`
const declare = (lists, suffix = '') => Object.entries(lists).map(([key, data]) => `export const ${nameOf(key)} = ${json(data)}${suffix}\n`).join('')
const shownIn = html => /<p>(.*?)<\/p>/s.exec(html)?.[1] ?? html

const WITH_LITERALS = {
  config: 'modules: [\'nuxt-ltrl\'],',
  typed: lists => ({ 'ltrl.config.json': json(lists) }),
  plain: lists => ({ 'ltrl.config.json': json(lists) }),
  importAnswer: 'import type { LtrlCodeOf } from "#ltrl"',
  answer: 'LtrlCodeOf<"answer">',
  /** What a plain script needs before it names the list. */
  importSizes: '',
  sizesModule: '#ltrl',
}
const BY_HAND = {
  config: '',
  typed: lists => ({ 'app/utils/constants.ts': `${declare(lists, ' as const')}export type Answer = true | false` }),
  plain: lists => ({ 'constants.js': declare(lists) }),
  importAnswer: 'import type { Answer } from "~/utils/constants"',
  answer: 'Answer',
  importSizes: 'import { LtrlSizes } from "../../constants.js"',
  sizesModule: '../../constants.js',
}
const SIDES = [['literals', WITH_LITERALS], ['control', BY_HAND]]

const ANSWER = [{ value: true, label: 'Yes' }, { value: false, label: 'No' }]
const toggle = side => `<script setup lang="ts">
  ${side.importAnswer}
  defineProps<{ answer: ${side.answer} }>()
  </script><template><b>{{ JSON.stringify(answer) }}</b></template>`

describe.each(SIDES)('over an older .nuxt: %s', (name, side) => {
  const app = createApp(`stale-${name}`, {
    files: { 'nuxt.config.ts': nuxtConfig(`${side.config} typescript: { typeCheck: 'build' }`), ...side.typed({ role: { Reader: 'R' } }) },
  })
  beforeAll(async () => {
    await app.nuxt('prepare')
    app.write({
      ...side.typed({ role: { Reader: 'R', Editor: 'E' }, answer: ANSWER }),
      'app/components/AnswerToggle.vue': toggle(side),
      'app/app.vue': '<template><p>{{ LtrlRole.Editor }} <AnswerToggle answer /></p></template>',
    })
  })

  it('vitest casts a prop of a new list, and leaves the types alone', async () => {
    const readTypes = () => side === WITH_LITERALS && app.read('.nuxt/ltrl/index.d.ts')
    const before = readTypes()
    app.write({
      'vitest.config.js': 'import { defineVitestConfig } from "@nuxt/test-utils/config"\nexport default defineVitestConfig({ test: { environment: "nuxt" } })',
      'test/prop.test.js': `import { expect, it } from 'vitest'
        import AnswerToggle from '../app/components/AnswerToggle.vue'
        it('is a boolean', () => expect(AnswerToggle.props.answer.type).toBe(Boolean))`,
    })
    expect(await app.vitest()).toEqual({ code: 0, output: expect.stringMatching(/Tests +1 passed/) })
    expect(readTypes()).toBe(before)
  })

  it('a build takes a new member, and casts that prop', async () => {
    await app.nuxt('build')
    await using server = await app.start()
    expect(shownIn(await (await fetch(server.url)).text())).toBe('E <b>true</b>')
  })

  it('a build stops at a member that is gone', async () => {
    app.write(side.typed({ role: { Reader: 'R' }, answer: ANSWER }))
    const { code, output } = await app.tryNuxt('build')
    expect([code === 0, output]).toEqual([false, expect.stringMatching(/TS2339.*Editor/)])
  })
})

/** Plain scripts on every way to the server. `count` shows that there is one copy of a script that names no literal. */
const plainScripts = side => ({
  'shared/utils/auto.js': `${side.importSizes}\nexport const byName = () => LtrlSizes[0]`,
  'shared/utils/imported.mjs': `import { LtrlSizes } from '${side.sizesModule}'\nexport const byImport = () => LtrlSizes[0]`,
  'shared/utils/free.mjs': `${side.importSizes}\nexport const inModule = () => LtrlSizes[0]`,
  'app/lib/size.js': `${side.importSizes}\nimport { upper } from './upper.js'\nexport const size = () => upper(LtrlSizes[0])`,
  'app/lib/outer.js': 'export { size } from "./size.js"\nconst { url } = import.meta\nexport const place = url === import.meta.url && url.split("/").at(-1)',
  'app/lib/upper.js': 'export let count = 0\nexport const upper = text => (count++, text.toUpperCase())',
  'app/lib/theme.js': `${side.importSizes}\nexport const theme = LtrlSizes[0]`,
  'app/lib/later.js': 'export const later = "none"',
  'app/app.config.ts': 'import { theme } from "~/lib/theme.js"\nexport default defineAppConfig({ theme })',
  'server/api/all.js': `import { place, size } from '~/lib/outer.js'
    import { count } from '~/lib/upper.js'
    export default defineEventHandler(() => [byName(), byImport(), inModule(), size(), count > 0, place, useAppConfig().theme].join())`,
  'server/api/later.js': 'import { later } from "~/lib/later.js"\nexport default () => later',
  'app/components/SizeName.vue': '<script setup lang="ts">import { ref } from "vue"\ndefineProps<{ name?: string }>()\nconst gap = ref(" ")</script><template>{{ gap + name }}</template>',
  'app/app.vue': '<script setup>const { data } = await useFetch("/api/all")</script><template><p>{{ data }}<SizeName :name="byName()" /></p></template>',
})
const answerFor = size => [size, size, size, size.toUpperCase(), true, 'outer.js', size].join()

it.each(SIDES)('nuxt generate gives plain scripts the names, and loads no TypeScript for a plain prop: %s', async (name, side) => {
  const report = `hooks: { 'build:done': () => console.log('TypeScript:', Object.keys(createRequire(import.meta.url).cache).some(file => file.endsWith('lib/typescript.js'))) }`
  const app = createApp(`generate-${name}`, {
    files: {
      'nuxt.config.ts': `import { createRequire } from 'node:module'\n${nuxtConfig(`${side.config} ltrlOptions: { server: true }, ${report}`)}`,
      ...side.plain({ sizes: ['s'] }),
      ...plainScripts(side),
    },
  })
  expect(await app.nuxt('generate')).toContain('TypeScript: false')
  expect(shownIn(app.read('.output/public/index.html'))).toBe(`${answerFor('s')} s`)
})

describe.each([['runtimeConfig', WITH_LITERALS], ['bundle', WITH_LITERALS], ['control', BY_HAND]])('a dev server: %s', (name, side) => {
  const hasModule = side === WITH_LITERALS
  const byEnvironment = hasModule
    ? `ltrl: { api: 'prod' }, $development: { ltrl: { api: 'dev', answer: ${json(ANSWER)} } }, ltrlOptions: { server: true, delivery: '${name}', output: 'server/db/ltrl.ts' }`
    : ''
  const app = createApp(`beside-${name}`, {
    files: {
      'nuxt.config.ts': nuxtConfig(`${side.config} nitro: { hooks: { 'dev:start': () => console.log('Server build at', performance.now()) } }, ${byEnvironment}`),
      ...side.plain({ sizes: ['s'] }),
      ...plainScripts(side),
      ...!hasModule && { ...side.typed({}), 'server/utils/api.ts': 'export const LtrlApi = import.meta.dev ? "dev" : "prod"' },
      'server/api/api.ts': 'export default () => LtrlApi',
      'server/api/column.ts': `import { LtrlSizes } from '${hasModule ? '../db/ltrl' : '~~/constants.js'}'\nexport default () => LtrlSizes[0]`,
    },
  })
  let server
  const get = path => fetch(server.url + path, { signal: AbortSignal.timeout(5000) }).then(response => response.text(), String)
  const countBuilds = () => server.output().match(/Server build at/g).length

  /** An edit of a route, which also shows when the server has been built again. */
  async function rebuildServer(mark) {
    app.write({ 'server/api/api.ts': `export default () => LtrlApi + ' ${mark}'` })
    await expect.poll(() => get('/api/api')).toMatch(mark)
  }

  beforeAll(async () => void (server = await app.dev()))
  afterAll(() => server?.[Symbol.asyncDispose]())

  it('gives plain scripts the names', async () => {
    expect([await get('/api/all'), shownIn(await get('/'))]).toEqual([answerFor('s'), `${answerFor('s')} s`])
  })

  it('and one that comes to name a literal', async () => {
    app.write({ 'app/lib/later.js': `${side.importSizes}\nexport const later = LtrlSizes[0]` })
    await rebuildServer('later')
    await expect.poll(() => get('/api/later')).toBe('s')
  })

  it('keeps its literals and prop types while `nuxt prepare` runs', async () => {
    await app.nuxt('prepare')
    await rebuildServer('prepared')
    expect(await get('/api/api')).toBe('dev prepared')
    app.write({ 'app/components/AnswerToggle.vue': toggle(side) })
    await expect.poll(() => get('/_nuxt/components/AnswerToggle.vue')).toContain('type: Boolean')
  })

  it('follows an edit with one build of the server', async () => {
    const before = countBuilds()
    app.write(side.plain({ sizes: ['m'] }))
    // Node loads the control's file, so nothing watches it.
    if (!hasModule) await rebuildServer('edited')
    await expect.poll(async () => [await get('/api/all'), await get('/api/column')]).toEqual([answerFor('m'), 'm'])
    await setTimeout(3000)
    expect(countBuilds() - before).toBe(1)
  })

  if (!hasModule) return
  it('makes the types its own again, all of them', () => {
    expect(['index', 'globals', 'values'].filter(file => !app.read(`.nuxt/ltrl/${file}.d.ts`).includes('LtrlAnswer'))).toEqual([])
  })

  it('carries on when the output file can\'t be written, which stops any other command', async () => {
    const FAILURE = /server\/db\/ltrl\.ts: Writing it failed \(E[A-Z]+: [a-z ]+\)\. Make the path writable/
    app.remove('server/api/column.ts')
    await rebuildServer('alone')
    // Permissions don't stop root, but a file in place of the folder does.
    app.remove('server/db')
    app.write({ 'server/db': '', ...side.plain({ sizes: ['l'] }) })
    await expect.poll(() => get('/api/all')).toBe(answerFor('l'))
    expect(plain(server.output())).toMatch(FAILURE)
    expect(await app.tryNuxt('prepare')).toEqual({ code: 1, output: expect.stringMatching(FAILURE) })

    app.remove('server/db')
    app.write(side.plain({ sizes: ['xl'] }))
    await expect.poll(() => get('/api/all')).toBe(answerFor('xl'))
    expect(app.read('server/db/ltrl.ts')).toContain('"xl"')
  })
})
