// Apps in which Vue has no TypeScript to read types with.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { appAt, nuxtConfig } from '../support/app.ts'
import { filesShownIn } from '../support/docs.ts'
import { OPTIONAL_MODULE, SIDES } from '../support/host-app.ts'
import { installApp } from '../support/installed.ts'
import { asFiles, countries, licences } from '../support/lists.ts'

const NEIGHBOURS = { '@typescript/typescript6': '*', 'reka-ui': '^2', 'zod': '^4', 'vue': undefined, 'vue-tsc': undefined }
const OWN_REGISTRATION = `import ts from '@typescript/typescript6'
  import { registerTS } from 'vue/compiler-sfc'
  registerTS(() => ts)\n`

const component = (script, shown) => `<script setup lang="ts">${script}</script><template><p>{{ ${shown} }}</p></template>`

async function textAt({ url }) {
  // A request that meets a restart may never be answered.
  const html = await fetch(url, { signal: AbortSignal.timeout(30_000) }).then(response => response.text())
  return html.replace(/<(script|style).*?<\/\1>|<[^>]*>/gs, ' ').trim().split(/\s+/).join(' ')
}

describe.each([['no TypeScript', undefined], ['TypeScript 7', '7']])('a new app with %s', (_, typescript) => {
  let app
  beforeAll(async () => {
    app = await installApp(`typescript-${typescript}`, { more: { typescript, ...NEIGHBOURS } })
    expect(existsSync(join(app.dir, 'node_modules/typescript'))).toBe(Boolean(typescript))
  })

  function fill(files) {
    for (const path of ['app', 'shared', 'ltrl']) app.remove(path)
    app.write(files)
  }

  async function textInDev(env) {
    await using server = await appAt(app.dir, env).dev()
    return await textAt(server)
  }

  it('runs the README\'s example with real lists, beside a type file that Vue can\'t follow', async () => {
    const readme = Object.fromEntries(filesShownIn('README.md'))
    fill({
      ...readme,
      ...asFiles({ countries, licences }),
      'ltrl/answer.json': '[{ "value": true }, { "value": false }]',
      'ltrl/size.json': '{ "small": "s" }',
      'app/types.ts': 'export interface Props { own?: LtrlCodeOf<"answer">, kept?: Answer }',
      'shared/types/index.ts': 'export type * from "zod"\nexport type Answer = LtrlCodeOf<"answer">',
      'app/components/Aliased.vue': component('import type { Props } from "~/types.js"; defineProps<Props>()', 'own + " " + kept'),
      'app/app.vue': readme['app/app.vue'].replace('</template>', '<p>{{ LtrlCountries.Norway.key }} {{ useNuxtCongruent("licences").label("MIT") }}</p><Aliased own kept /><LampState lit imported cast /></template>'),
    })
    app.copy('test/fixtures/everyday/app/components/LampState.vue', 'app/components/LampState.vue')
    const shown = 'Draft Paid Draft NO MIT License true true [true,true,true]'
    expect(await textInDev()).toBe(`${shown} String`)
    await app.nuxt('build')
    await using server = await app.start()
    expect(await textAt(server)).toContain(shown)
  })

  it('keeps its own registerTS, and so the prop types of a package', async () => {
    fill({
      'nuxt.config.ts': OWN_REGISTRATION + nuxtConfig(OPTIONAL_MODULE),
      'app/components/Own.vue': component('import type { PrimitiveProps } from "reka-ui"; interface Props extends PrimitiveProps { a?: 1 }; defineProps<Props>()', 'asChild'),
      'app/app.vue': '<template><Own as-child /></template>',
    })
    expect([await textInDev(SIDES.without), await textInDev(SIDES.with)]).toEqual(['true', 'true'])
  })

  // The stand-in is the same in both apps.
  if (typescript) return

  it('has a literal\'s prop cast as a plain boolean is without the module, whatever its type files hold', async () => {
    const withType = type => ({
      'nuxt.config.ts': nuxtConfig(`${OPTIONAL_MODULE}, ltrl: { answer: [{ value: true }, { value: false }] }`),
      'shared/types/index.ts': 'export type * from "zod"\nexport type * from "./nowhere"\nexport type Own = string',
      'app/components/Toggle.vue': component(`defineProps /* of a toggle */ <{ answer?: ${type} }>()`, 'answer'),
      'app/app.vue': '<template><Toggle answer /></template>',
    })
    fill(withType('boolean'))
    const control = await textInDev(SIDES.without)
    fill(withType('LtrlCodeOf<"answer">'))
    expect([control, await textInDev(SIDES.with)]).toEqual(['true', 'true'])
  })

  it('reads a prop type through an alias that is added in dev, as TypeScript does at a fresh start', async () => {
    const typedThrough = (alias, aliases) => ({
      'nuxt.config.ts': nuxtConfig(`${OPTIONAL_MODULE}, alias: { ${aliases.map(name => `'#${name}': import.meta.dirname + '/app/${name}'`)} }`),
      [`app/${alias}/props.ts`]: 'export interface Props { lit?: boolean }',
      'app/components/Lamp.vue': component(`import type { Props } from '#${alias}/props'; defineProps<Props>()`, `'${alias} ' + lit`),
    })
    fill({ ...typedThrough('first', ['first']), 'app/app.vue': '<template><Lamp lit /></template>' })
    {
      await using server = await app.dev('--no-fork')
      expect(await textAt(server)).toBe('first true')
      app.write(typedThrough('second', ['first', 'second']))
      await expect.poll(() => textAt(server)).toBe('second true')
    }
    app.write({ 'nuxt.config.ts': OWN_REGISTRATION + app.read('nuxt.config.ts') })
    expect(await textInDev(SIDES.without)).toBe('second true')
  })
})
