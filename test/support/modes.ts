import { describe, expect, it } from 'vitest'
import { createApp } from './app.ts'
import { expectMainApp, fillMainApp, REAL_LISTS } from './main-app.ts'
import { attempt, plain } from './process.ts'

/** The four ways to run an app. Each delivery calls this from its own file, so that they run side by side. */
export function testModes(delivery) {
  const mainApp = (name, extra = '', lists = {}) => fillMainApp(createApp(`${name}-${delivery}`), `ltrlOptions: { delivery: '${delivery}' }, ${extra}`, lists)
  const isBundle = delivery === 'bundle'

  describe(`delivery: ${delivery}`, () => {
    it('nuxt dev, where props get their runtime types', async () => {
      await using server = await mainApp('dev').dev()
      const { propTypes } = await expectMainApp(server.url)
      expect(propTypes).toBe('variant:String indexed:undefined step:Number enumKey:String enumValue:Number code:Number enabled:Boolean option:Object one:Object item:Object upload:Object answer:Boolean baz:String')
      expect(server.output()).not.toMatch(/Vue warn|ERROR|Duplicated import/)
    })

    it('nuxt build, with real lists', async () => {
      const app = mainApp('build', '', REAL_LISTS)
      const log = await app.nuxt('build')
      expect(plain(log)).toContain('ltrl.config.ts:28: key gets no named type')
      expect(log.match(/runtime config to every page\. The largest: regions \(\d+\.\d kB\), languages .*ltrlOptions\.delivery/g) ?? []).toHaveLength(isBundle ? 0 : 1)

      await using server = await app.start({ NUXT_PUBLIC_LTRL_FOOTER: 'reaches no literal', NUXT_PUBLIC_LTRL_BAZ_URL: 'nor does this', ...isBundle && { NUXT_PUBLIC_LTRL_FOO: 'changed' } })
      await expectMainApp(server.url, { lists: REAL_LISTS })
      expect(await fetch(`${server.url}/api/scope`).then(response => response.json())).toEqual({ composable: 'undefined', core: 'function' })
      const html = await fetch(server.url).then(response => response.text())
      expect(html.includes('bar:["primary","secondary","tertiary"]')).toBe(!isBundle)
      expect(html.includes('Canillo')).toBe(!isBundle)
      expect((await fetch(`${server.url}/__nuxt-ltrl/literals.json`)).status).toBe(404)
      if (isBundle) return

      for (const [name, value] of [['NUXT_PUBLIC_LTRL_FOO', 'changed'], ['NITRO_PUBLIC_LTRL_BAZ_A', 'Z'], ['NUXT_PUBLIC', '{"ltrl":{}}']]) {
        const { code, output } = await attempt(process.execPath, ['.output/server/index.mjs'], { cwd: app.dir, env: { [name]: value, HOST: '127.0.0.1', PORT: new URL(server.url).port } })
        expect([code, output]).toEqual([1, expect.stringContaining(`${name} would make a literal differ from its type`)])
      }
    })

    it('nuxt generate', async () => {
      const app = mainApp('generate')
      expect(await app.nuxt('generate')).not.toContain('runtime config to every page')
      await using server = await app.startStatic()
      await expectMainApp(server.url)
    })

    it('ssr: false', async () => {
      const app = mainApp('spa', 'ssr: false,')
      await app.nuxt('build')
      await using server = await app.start()
      await expectMainApp(server.url, { ssr: false })
    })
  })
}
