import { expect, it } from 'vitest'
import { appAt, createApp, nuxtConfig, root } from '../support/app.ts'
import { asFiles } from '../support/lists.ts'

const collection = name => JSON.parse(appAt(root).read(`extras/node_modules/@iconify-json/${name}/icons.json`))
const FLAGS = Object.keys(collection('circle-flags').icons).map(name => `i-circle-flags-${name}`)
const TEXTS = ['i-lucide-snail', 'lucide:skull', 'lucide-anchor', 'size-4 i-lucide-bell', 'lucide-no-such-icon', 'my-lucide-cat', 'tabler:dog']

/** The icons that @nuxt/icon bundles when `texts` are in a literal, or else in a template. */
async function bundled(config, texts, where) {
  const app = createApp('icons', {
    extras: true,
    files: {
      'nuxt.config.ts': nuxtConfig(config),
      'layers/base/nuxt.config.ts': 'export default {}',
      'layers/base/node_modules/@iconify-json/tabler/package.json': '{ "name": "@iconify-json/tabler" }',
      'layers/base/node_modules/@iconify-json/tabler/icons.json': JSON.stringify({ ...collection('lucide'), prefix: 'tabler' }),
      ...where === 'literal'
        ? asFiles({ icons: { $data: texts, label: false } })
        : { 'app/app.vue': `<template>${texts.map(text => `<Icon name="${text}" />`).join('')}</template>` },
    },
  })
  await app.nuxt('prepare')
  return [...app.read('.nuxt/nuxt-icon-client-bundle.mjs').matchAll(/\\"([\w-]+)\\":\{(?=\\"(?:width|body))/g)].map(([, name]) => name).sort()
}

const MODULES = 'modules: [\'nuxt-ltrl\', \'@nuxt/icon\']'
const FOUND = ['anchor', 'bell', 'dog', 'skull', 'snail']

it.each([
  ['under its key', `${MODULES}, icon: { clientBundle: { scan: true } }`, TEXTS],
  ['inline', 'modules: [[\'@nuxt/icon\', { clientBundle: { scan: true } }], \'nuxt-ltrl\']', TEXTS],
  ['that ignore a collection', `${MODULES}, icon: { clientBundle: { scan: { ignoreCollections: ['circle-flags'] } } }`, [...TEXTS, ...FLAGS]],
])('with options %s, a literal bundles what a template would', async (_, config, texts) => {
  expect([await bundled(config, texts, 'literal'), await bundled(config, texts, 'template')]).toEqual([FOUND, FOUND])
})

it.each([
  ['\'none\'', FOUND],
  ['{ server: \'server\', client: \'none\' }', FOUND],
  ['\'server\'', []],
])('with no scan, and the provider %s', async (provider, icons) => {
  expect(await bundled(`${MODULES}, icon: { provider: ${provider} }`, TEXTS, 'literal')).toEqual(icons)
})
