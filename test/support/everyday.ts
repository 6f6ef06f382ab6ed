// What a user does with an app in a day, on whichever Nuxt they have.
import { beforeAll, beforeEach, describe, expect, it } from 'vitest'
import { DELIVERIES } from './app.ts'
import { hydrated, openPage } from './chromium.ts'
import { addToLockedApp, EXTENDING_TSCONFIG, expectAcceptedLock, installApp, versionsIn } from './installed.ts'
import { expectMainApp, fillMainApp } from './main-app.ts'
import { plain, run } from './process.ts'

// vue-tsc doesn't run on TypeScript 7.
const NEIGHBOURS = { 'typescript': '<7', 'vue-tsc': '*', 'tailwindcss': '^4', '@tailwindcss/vite': '^4' }
const OWN_LISTS = { size: { small: 's' }, tone: [{ key: 'calm', label: 'Calm', class: 'pt-[1px]' }] }
const CLEAN = { code: 0, output: '' }

function fill(app, delivery, modules) {
  app.copy('test/fixtures/everyday')
  fillMainApp(app, `srcDir: 'app', serverDir: 'server', css: ['~/main.css'], vite: { plugins: [tailwind() as never] },
    ltrlOptions: { server: true, delivery: '${delivery}' }, hooks: { 'ltrl:extend': config => void config.foo },`)
  const config = app.read('nuxt.config.ts').replace('\'nuxt-ltrl\'', JSON.stringify(['nuxt-ltrl', ...modules]).slice(1, -1))
  app.write({
    '.gitignore': '.nuxt\n.output\nnode_modules\n',
    'nuxt.config.ts': `import tailwind from '@tailwindcss/vite'\n${config}
      // @ts-expect-error baz has no such value
      export const wrongInConfig: [LtrlCodeOf<'baz'>] = ['D']
      export const right: LtrlCodeOf<'baz'> = 'A'`,
  })
}

/** Leaves `.nuxt` as it was before a pull, which added a list of boolean codes and took a member from an enum. */
async function prepareWithOlderLists(app) {
  const config = app.read('nuxt.config.ts')
  app.write({ 'nuxt.config.ts': config.replace('config => void config.foo', '(config) => { delete config.answer; config.baz.Retired = "R" }') })
  await app.nuxt('prepare')
  app.write({ 'nuxt.config.ts': config })
  expect(app.read('.nuxt/ltrl/index.d.ts')).toMatch(/^(?!.*LtrlAnswer).*Retired/s)
}

const expectRoute = async ({ url }) => expect(await fetch(`${url}/api/first`).then(response => response.json())).toEqual([true, 'primary', 'A,B,C'])
const padding = page => page.$eval('#tone', node => getComputedStyle(node).paddingTop)

/** The app was locked on `date`, with the newest neighbours of that day, and adds the module today. `testMore` shares the install. */
export function testEverydayUse({ nuxt, date, modules = {}, locked = {}, updatesVue, testMore }) {
  // Vue 3.5.46 came out that day.
  const hasKeyedProps = date >= '2026-11-20'
  const lamp = JSON.stringify(hasKeyedProps ? [true, true, true] : ['', '', true])

  describe(`Nuxt ${nuxt}, locked on ${date}`, () => {
    let app, before
    beforeAll(async () => {
      app = await installApp(`everyday-${nuxt}`, { nuxt, before: date, more: { ...NEIGHBOURS, ...modules } })
      before = versionsIn(app)
      await addToLockedApp(app)
      // Outside a repository, Tailwind would scan .nuxt by itself.
      await run('git', ['init', '--quiet'], { cwd: app.dir })
    })
    beforeEach(() => fill(app, DELIVERIES[0], Object.keys(modules)))

    it('shares the kit and Vue that the app has', async () => {
      for (const [name, version] of Object.entries(locked)) expect(JSON.parse(app.read(`node_modules/${name}/package.json`)).version).toMatch(version)
      await expectAcceptedLock(app, before)
    })

    it('type-checks the app, the server, shared/ and the config files, in each style of tsconfig', async () => {
      expect(plain(await app.nuxt('prepare')).includes('answer has boolean codes')).toBe(!hasKeyedProps)
      // These check app.config in projects that have no auto-imports.
      if (/^4\.[1-4]\./.test(nuxt)) {
        for (const [file, name] of [['app/app.config.ts', 'LtrlBaz'], ['layers/base/theme.ts', 'useNuxtEnum']]) app.write({ [file]: `import { ${name} } from '#ltrl'\n${app.read(file)}` })
      }
      // Nuxt 3 writes no projects to refer to.
      if (!nuxt.startsWith('3')) expect(await app.typecheck()).toEqual(CLEAN)
      // The one error shows that ltrl.config is checked too.
      app.write({ 'tsconfig.json': EXTENDING_TSCONFIG, 'ltrl.config.ts': `${app.read('ltrl.config.ts')}\nexport const wrong = 1 satisfies string` })
      expect((await app.typecheck(['--noEmit'])).output).toMatch(/^ltrl\.config\.ts\(\d+,\d+\): error TS1360: .*\n$/)
    })

    it('follows edits in dev, with a page open', async () => {
      await using server = await app.dev()
      await expectRoute(server)
      await using tab = await openPage(`${server.url}/form`)
      const { page } = tab
      await hydrated(page)
      expect([await page.innerText('#lamp'), await padding(page)]).toEqual([`${lamp} String`, '1px'])

      await page.fill('input', 'typed')
      app.write({ 'ltrl/tone.yaml': '- { key: calm, label: Quiet, class: "pt-[9px]" }' })
      await expect.poll(async () => [await page.innerText('#tone'), await padding(page)]).toEqual(['Quiet', '9px'])
      expect(await page.inputValue('input')).toBe('typed')

      app.write({ 'ltrl/size.json': '{ "small": 8 }' })
      // A request that meets the restart may never be answered.
      const rendered = async () => /id="lamp".*?</.exec(await fetch(`${server.url}/form`, { signal: AbortSignal.timeout(5000) }).then(response => response.text()))?.[0] ?? server.output()
      await expect.poll(rendered).toContain('true] Number')
    })

    it.each(DELIVERIES)('builds over an older .nuxt and serves, with the %s delivery', async (delivery) => {
      fill(app, delivery, Object.keys(modules))
      const isChecked = delivery === DELIVERIES[0]
      if (isChecked) await prepareWithOlderLists(app)
      await app.nuxt('build')
      if (isChecked) expect(app.read('.nuxt/ltrl/index.d.ts')).toMatch(/^(?!.*Retired).*LtrlAnswer/s)
      await using server = await app.start()
      await expectMainApp(server.url, { lists: OWN_LISTS })
      await expectRoute(server)
      await using tab = await openPage(`${server.url}/form`)
      expect([await tab.page.innerText('#lamp'), await padding(tab.page)]).toEqual([expect.stringContaining(lamp), '1px'])
    })

    testMore?.(() => app)

    if (!updatesVue) return
    it('casts a boolean prop after the update that the warning names', async () => {
      await run('npm', ['update', 'vue'], { cwd: app.dir })
      expect(await app.nuxt('build')).not.toContain('boolean codes')
      await using server = await app.start()
      expect(await fetch(`${server.url}/form`).then(response => response.text())).toContain('[true,true,true]')
    })
  })
}
