// Before Nuxt 3.21.2 and 4.4, the module asks for a new process, which the command line may refuse.
import { expect, it } from 'vitest'
import { appAt, nuxtConfig } from './app.ts'
import { OPTIONAL_MODULE, SIDES } from './host-app.ts'

const config = version => ({ 'nuxt.config.ts': nuxtConfig(`${OPTIONAL_MODULE}, runtimeConfig: { public: { version: ${version} } }`) })
// A request that meets a restart may never be answered.
const textAt = url => fetch(url, { signal: AbortSignal.timeout(5000) }).then(response => response.text())

export function testRestartWithoutFork(getApp) {
  function startDev(env, flags) {
    const app = appAt(getApp().dir, env)
    for (const path of ['app', 'layers', 'ltrl', 'ltrl.config.ts', 'server', 'shared']) app.remove(path)
    app.write({
      ...config(1),
      'ltrl/size.json': '{ "small": "s" }',
      'app/app.vue': '<template><p>first</p></template>',
      'server/api/config.ts': 'export default defineEventHandler(() => JSON.stringify(useRuntimeConfig().public))',
    })
    return app.dev(...flags)
  }

  it.each([
    // The command line of that day reads this spelling as a yes.
    ['--fork=false', {}, ['--fork=false'], false],
    ['NODE_ENV=test', { NODE_ENV: 'test' }, [], true],
  ])('edits keep arriving after a restart, under %s', async (_, env, flags, isSameProcess) => {
    await using server = await startDev(env, flags)
    // The first changes the type, which takes a restart.
    for (const small of [8, 9]) {
      getApp().write({ 'ltrl/size.json': JSON.stringify({ small }) })
      await expect.poll(() => textAt(`${server.url}/api/config`)).toContain(`"small":${small}`)
    }
    expect(server.output().includes('Stop it, and start it again')).toBe(isSameProcess)
  })

  it('and the old pages that the module then warns of are Nuxt\'s own, after any restart in the same process', async () => {
    await using server = await startDev({ ...SIDES.without, NODE_ENV: 'test' }, [])
    getApp().write(config(2))
    await expect.poll(() => textAt(`${server.url}/api/config`)).toContain('"version":2')
    getApp().write({ 'app/app.vue': '<template><p>second</p></template>', 'server/api/edited.ts': 'export default defineEventHandler(() => "edited")' })
    await expect.poll(() => textAt(`${server.url}/api/edited`)).toBe('edited')
    expect(await textAt(server.url)).toContain('<p>first</p>')
  })
}
