import { SourceMap } from 'node:module'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { clientScripts, createApp, DELIVERIES, nuxtConfig } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'
import { asFiles, regions } from '../support/lists.ts'
import { checkAndBuild } from '../support/prepared.ts'

const LTRL = 'ltrl: { bar: [\'bar-marker\'], other: [\'other-marker\'], baz: { a: \'baz-marker\' } }'
const MARKERS = ['bar-marker', 'other-marker', 'baz-marker', 'Canillo']
const page = (script, text) => `<script setup lang="ts">\n${script}\n</script>\n<template><p>{{ ${text} }}</p></template>`

let app, server

beforeAll(async () => {
  app = createApp('chunks', {
    files: {
      ...asFiles({ regions }),
      'nuxt.config.ts': nuxtConfig(`modules: ['nuxt-ltrl'], sourcemap: { client: true }, ltrlOptions: { delivery: 'bundle' }, ${LTRL}`),
      'app/pages/index.vue': page('const bar = useNuxtTuple(\'bar\'); const after = bar.value.join(\'after-marker\')', 'after'),
      'app/pages/template.vue': page('', 'useNuxtTuple(\'bar\')'),
      'app/pages/explicit.vue': page('import { isLtrlKey, LtrlBaz, useNuxtTuple as use } from \'#ltrl\'', '[use(\'bar\'), LtrlBaz.A, isLtrlKey(\'regions\')].join()'),
      'app/pages/named.vue': page('', 'LtrlOther[0]'),
      'app/pages/long.vue': page('', 'useNuxtCongruent(\'regions\').label(\'AD-02\')'),
      'app/pages/any.vue': page('const { key } = useRoute().query', 'isLtrlKey(key) && useNuxtLtrl(key)'),
    },
  })
  await app.nuxt('build')
  server = await app.start()
})
afterAll(() => server?.[Symbol.asyncDispose]())

it.each([
  ['/', 'bar-marker', ['bar-marker']],
  ['/template', 'bar-marker', ['bar-marker']],
  ['/explicit', 'bar-marker,baz-marker,true', ['bar-marker', 'baz-marker']],
  ['/named', 'other-marker', ['other-marker']],
  ['/long', 'Canillo', ['Canillo']],
  ['/any?key=other', 'other-marker', MARKERS],
])('%s loads only the literals it may use', async (path, text, markers) => {
  await using tab = await openPage(server.url + path)
  await hydrated(tab.page)
  const urls = await tab.page.evaluate(() => [location.href, ...performance.getEntriesByType('resource').map(entry => entry.name)])
  const loaded = (await Promise.all(urls.map(url => fetch(url).then(response => response.text())))).join()
  expect([await tab.page.innerText('p'), MARKERS.filter(marker => loaded.includes(marker))]).toEqual([text, markers])
})

it('a named value brings none of the module\'s code', async () => {
  const html = await fetch(`${server.url}/named`).then(response => response.text())
  const preloaded = clientScripts(app).filter(({ path }) => new RegExp(`"modulepreload"[^>]*${path.split('/').at(-1)}`).test(html))
  expect(['other-marker', 'UNKNOWN_CODE'].map(text => preloaded.some(({ code }) => code.includes(text)))).toEqual([true, false])
})

it('source maps still point at the right place after a rewritten call', () => {
  const { path, code } = clientScripts(app).find(script => script.code.includes('after-marker'))
  const before = code.slice(0, code.indexOf('after-marker') - 1).split('\n')
  const origin = new SourceMap(JSON.parse(app.read(`${path}.map`))).findEntry(before.length - 1, before.at(-1).length)
  const line = app.read('app/pages/index.vue').split('\n')[origin.originalLine]
  expect([origin.originalSource, line.slice(origin.originalColumn)]).toEqual([expect.stringContaining('pages/index.vue'), '\'after-marker\')'])
})

it.each(DELIVERIES)('with autoImport off, #ltrl serves the app and the server: %s', async (delivery) => {
  const explicit = createApp(`explicit-${delivery}`, {
    files: {
      'nuxt.config.ts': nuxtConfig(`modules: ['nuxt-ltrl'], imports: { autoImport: false }, ltrlOptions: { server: true, delivery: '${delivery}' }, ${LTRL}`),
      'app/app.vue': page(`import { LtrlBaz, type LtrlTupleItem, useNuxtTuple } from '#ltrl'
        withDefaults(defineProps<{ item?: LtrlTupleItem<'bar'>, baz?: LtrlBaz }>(), { item: useNuxtTuple('bar').value[0], baz: LtrlBaz.A })`, '[item, baz, LtrlBaz.A].join()'),
      'server/api/baz.ts': 'import { LtrlBaz, useNuxtEnum } from \'#ltrl\'\nexport default (): [LtrlBaz, \'a\'] => [LtrlBaz.A, useNuxtEnum(\'baz\').keyOf(LtrlBaz.A)]',
    },
  })
  await checkAndBuild(explicit)
  await using running = await explicit.start()
  await using tab = await openPage(running.url)
  await hydrated(tab.page)
  expect(await tab.page.innerText('p')).toBe('bar-marker,baz-marker,baz-marker')
  expect(await fetch(`${running.url}/api/baz`).then(response => response.json())).toEqual(['baz-marker', 'a'])
})
