import { expect, it } from 'vitest'
import { createApp, nuxtConfig } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'

const padded = pixels => `pt-[${pixels}px]`

function tailwindApp(mode) {
  return createApp(`tailwind-${mode}`, {
    extras: true,
    files: {
      '.gitignore': '.nuxt\nnode_modules\n',
      'nuxt.config.ts': `import tailwind from '@tailwindcss/vite'\n${nuxtConfig(`
        modules: ['nuxt-ltrl'], css: ['~/main.css', '~/plain.css'], vite: { plugins: [tailwind()] },
        ltrl: { a: '${padded(1)}' }, hooks: { 'ltrl:extend': config => void (config.e = 'pt-[' + 5 + 'px]') }`)}`,
      'ltrl.config.ts': `export default { b: { $data: { '${padded(2)}': true }, kind: 'constant' } }`,
      'ltrl/c.yaml': `- block ${padded(3)}`,
      'layers/base/nuxt.config.ts': `export default { ltrl: { d: '${padded(4)}' } }`,
      'app/main.css': '@import "./nested.css";',
      'app/nested.css': '@import "tailwindcss";',
      'app/plain.css': '@import "./other.css";',
      'app/other.css': 'p { color: red }',
      'app/app.vue': '<template><p v-for="key in [...`abcde`]" :key :class="useNuxtLtrl(key).value">{{ key }}</p></template>',
    },
  })
}

const paddings = page => page.$$eval('p', all => all.map(each => Number.parseInt(getComputedStyle(each).paddingTop)))

it('@tailwindcss/vite sees the classes of every source, in a build', async () => {
  const app = tailwindApp('build')
  await app.nuxt('prepare')
  expect(await app.nuxt('build')).not.toMatch(/@source|Unknown at rule/)
  await using server = await app.start()
  await using tab = await openPage(server.url)
  expect(await paddings(tab.page)).toEqual([1, 2, 3, 4, 5])
})

it('and in dev, through an edit', async () => {
  const app = tailwindApp('dev')
  await using server = await app.dev()
  await using tab = await openPage(server.url)
  await hydrated(tab.page)
  expect(await paddings(tab.page)).toEqual([1, 2, 3, 4, 5])
  await tab.page.evaluate(() => window.isSamePage = true)
  app.write({ 'ltrl/c.yaml': `- ${padded(9)}` })
  await expect.poll(() => paddings(tab.page)).toEqual([1, 2, 9, 4, 5])
  expect(await tab.page.evaluate(() => window.isSamePage)).toBe(true)
})
