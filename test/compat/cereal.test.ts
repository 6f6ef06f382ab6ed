import { expect, it } from 'vitest'
import { createApp, nuxtConfig } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'
import { checkAndBuild } from '../support/prepared.ts'
import { plain } from '../support/process.ts'

it('an app written for nuxt-cereal type-checks and runs, beside the main module', async () => {
  const app = createApp('cereal', { fixture: 'cereal' })
  await checkAndBuild(app)
  await using server = await app.start()
  await using tab = await openPage(server.url)
  const { page } = tab
  await hydrated(page)
  await page.selectOption('select', { label: 'Lime' })
  expect([await page.innerText('button'), await page.innerText('p'), tab.problems]).toEqual(['primary', 'number 2', []])
  expect(JSON.parse(await page.innerText('pre'))).toEqual({
    values: [-1, [1, 2], [{ key: 's', label: 'Small' }], ['from ltrl']],
    guards: [['title', 'size'], ['buttonVariant', 'size'], ['fruit', 'size']],
    keys: [['title', 'size'], ['buttonVariant', 'size'], ['fruit', 'size']],
    configs: ['Cereal', [1, 2], 'Lime'],
    isFrozen: true,
  })
})

it('each entry point brings its own names alone', async () => {
  const importsOf = async (module) => {
    const app = createApp('cereal-alone', { files: { 'nuxt.config.ts': nuxtConfig(`modules: ['${module}']`) } })
    await app.nuxt('prepare')
    return ['useEnum', 'useNuxtEnum'].filter(name => app.read('.nuxt/types/imports.d.ts').includes(`const ${name}:`))
  }
  expect([await importsOf('nuxt-ltrl'), await importsOf('nuxt-ltrl/cereal')]).toEqual([['useNuxtEnum'], ['useEnum']])
})

it('errors name the group', async () => {
  const cereal = { constants: { on: true }, enums: { mixed: ['a', 1] }, options: { bare: [{ key: 1 }] }, enum: {} }
  const app = createApp('cereal-errors', { files: { 'nuxt.config.ts': nuxtConfig(`modules: ['nuxt-ltrl/cereal'], cereal: ${JSON.stringify(cereal)}`) } })
  const { code, output } = await app.tryNuxt('prepare')
  expect([code, ...plain(output).match(/(?<=- nuxt\.config\.ts(?::1)?: ).*/g)]).toEqual([
    1,
    'cereal.enum is not a group. Use one of constants, enums, options.',
    'cereal.constants.on is true. Write a string or a number.',
    'cereal.enums.mixed[1] is 1, but other members are strings. Write an array of strings or of numbers.',
    'cereal.options.bare is an array. Write an array of { key, label }.',
  ])
})
