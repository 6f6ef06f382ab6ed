import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { createApp, nuxtConfig } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'
import { run } from '../support/process.ts'

const padded = pixels => `pt-[${pixels}px]`

const PLUGINS = {
  vite: 'vite: { plugins: [tailwind()] }',
  postcss: 'postcss: { plugins: { \'@tailwindcss/postcss\': {} } }',
  uno: 'unocss: {}',
}

/** An app and a layer side by side, in a git repository: outside one, Tailwind would scan .nuxt by itself. */
async function styledApp(name, plugin, css) {
  const app = createApp(`classes-${plugin}-${name}/web`, {
    extras: true,
    files: {
      '../.gitignore': '.nuxt\n.output\nnode_modules\n',
      '../base/nuxt.config.ts': `export default { ltrl: { d: '${padded(4)}' } }`,
      'nuxt.config.ts': `import tailwind from '@tailwindcss/vite'\n${nuxtConfig(`
        modules: ['nuxt-ltrl', ${plugin === 'uno' ? '\'@unocss/nuxt\'' : ''}], extends: ['../base'], css: ['~/main.css', '~/plain.css'], ${PLUGINS[plugin]},
        ltrl: { a: '${padded(1)}' }, hooks: { 'ltrl:extend': config => void (config.e = 'pt-[' + 5 + 'px]') }`)}`,
      'ltrl.config.ts': `export default { b: { $data: { '${padded(2)}': true }, kind: 'constant' } }`,
      'ltrl/c.yaml': `- block ${padded(3)}`,
      'app/plain.css': '@import "./other.css";',
      'app/other.css': 'p { color: red }',
      'app/app.vue': '<template><p v-for="key in [...`abcde`]" :key :class="useNuxtLtrl(key).value">{{ key }}</p></template>',
      ...css,
    },
  })
  await run('git', ['init', '--quiet'], { cwd: join(app.dir, '..') })
  return app
}

const paddings = page => page.$$eval('p', all => all.map(each => Number.parseInt(getComputedStyle(each).paddingTop)))

async function expectClassesInDev(app) {
  await using server = await app.dev()
  await using tab = await openPage(server.url)
  await hydrated(tab.page)
  await expect.poll(() => paddings(tab.page)).toEqual([1, 2, 3, 4, 5])
  await tab.page.evaluate(() => window.isSamePage = true)
  app.write({ 'ltrl/c.yaml': `- ${padded(9)}` })
  await expect.poll(() => paddings(tab.page)).toEqual([1, 2, 9, 4, 5])
  expect(await tab.page.evaluate(() => window.isSamePage)).toBe(true)
}

describe.each(['vite', 'postcss'])('@tailwindcss/%s', (plugin) => {
  const nested = rule => ({ 'app/main.css': '@import "./nested.css";', 'app/nested.css': rule })

  it.each([
    ['an import of an import', nested('@import "tailwindcss";'), [1, 2, 3, 4, 5]],
    ['no semicolon', { 'app/main.css': '@import "tailwindcss" /* the end; */\n' }, [1, 2, 3, 4, 5]],
    ['source(none)', nested('@import "tailwindcss" source(none);\n@source "../ltrl/*.yaml";'), [0, 0, 3, 0, 0]],
  ])('in a build, with %s', async (_, css, expected) => {
    const app = await styledApp('build', plugin, css)
    await app.nuxt('prepare')
    expect(await app.nuxt('build')).not.toMatch(/@source|Unknown at rule/)
    await using server = await app.start()
    await using tab = await openPage(server.url)
    expect(await paddings(tab.page)).toEqual(expected)
  })

  it('in dev, through an edit', async () => {
    const app = await styledApp('dev', plugin, nested('@import "tailwindcss";'))
    await expectClassesInDev(app)
  })
})

describe('@unocss/nuxt', () => {
  const withConfig = config => ({ 'app/main.css': '', 'uno.config.ts': `export default ${config}` })

  it.each([
    ['a `content` of the app\'s own', '{ content: { inline: [\'p-1\'] } }', [1, 2, 3, 4, 5]],
    ['its scan turned off', '{ content: { pipeline: false } }', [0, 0, 0, 0, 0]],
  ])('in a build, with %s', async (_, config, expected) => {
    const app = await styledApp('build', 'uno', withConfig(config))
    await app.nuxt('build')
    await using server = await app.start()
    await using tab = await openPage(server.url)
    expect(await paddings(tab.page)).toEqual(expected)
  })

  it('in dev, through an edit', async () => {
    await expectClassesInDev(await styledApp('dev', 'uno', { 'app/main.css': '' }))
  })
})
