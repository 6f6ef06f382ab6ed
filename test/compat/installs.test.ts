import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, inject, it } from 'vitest'
import { appAt, root } from '../support/app.ts'
import { expectDeclarations } from '../support/declarations.ts'
import { filesShownIn } from '../support/docs.ts'
import { expectMainJob, installApp, installNode } from '../support/installed.ts'
import { asFiles, countries, licences } from '../support/lists.ts'
import { attempt, run } from '../support/process.ts'

const bin = name => join(root, 'extras/node_modules/.bin', name)

it('publint and attw pass on the tarball', async () => {
  expect(await attempt(bin('publint'), ['run', inject('tarball'), '--strict'], { cwd: root })).toMatchObject({ code: 0 })
  expect(await attempt(bin('attw'), [inject('tarball'), '--profile', 'esm-only'], { cwd: root })).toMatchObject({ code: 0 })
})

it.each([['no TypeScript', undefined], ['TypeScript 7', '7']])('the README\'s example runs with real lists, in a new app with %s', async (_, typescript) => {
  const files = { ...Object.fromEntries(filesShownIn('README.md')), ...asFiles({ countries, licences }) }
  const app = await installApp(`readme-${typescript}`, { files, more: { typescript, 'vue': undefined, 'vue-tsc': undefined } })
  expect(existsSync(join(app.dir, 'node_modules/typescript'))).toBe(Boolean(typescript))
  app.copy('test/fixtures/everyday/app/components/LampState.vue', 'app/components/LampState.vue')
  app.write({
    'ltrl/answer.json': '[{ "value": true }, { "value": false }]',
    'ltrl/size.json': '{ "small": "s" }',
    'app/types.ts': 'export interface Props { own?: LtrlCodeOf<"answer">, kept?: Answer }',
    'shared/types/answer.ts': 'export type Answer = LtrlCodeOf<"answer">',
    'app/components/Aliased.vue': '<script setup lang="ts">import type { Props } from "~/types.js"; defineProps<Props>()</script><template><p>{{ own }} {{ kept }}</p></template>',
    'app/app.vue': files['app/app.vue'].replace('</template>', '<p>{{ LtrlCountries.Norway.key }} {{ useNuxtCongruent("licences").label("MIT") }}</p><Aliased own kept /><LampState lit imported cast /></template>'),
  })
  const textAt = async ({ url }) => (await fetch(url).then(response => response.text())).replace(/<(script|style).*?<\/\1>|<[^>]*>/gs, ' ').trim().split(/\s+/).join(' ')
  const shown = 'Primary Secondary Tertiary an example string, A, Two NO MIT License true true [true,true,true]'
  {
    await using server = await app.dev()
    expect(await textAt(server)).toBe(`${shown} String`)
  }
  await app.nuxt('build')
  await using server = await app.start()
  expect(await textAt(server)).toContain(shown)
})

it('pnpm, with no hoisting', async () => {
  const app = await installApp('pnpm', { manager: 'pnpm', more: { 'vue-router': '^5' }, files: { 'pnpm-workspace.yaml': 'hoist: false\nstrictDepBuilds: false\n' } })
  await expectDeclarations(app)
  await expectMainJob(app, '')
  await expectMainJob(app, 'ltrlOptions: { delivery: \'bundle\', server: true },')
})

it('npm, from a git URL', async () => {
  // A repository of the working tree as it is, committed or not.
  const repo = appAt(join(inject('outside'), 'repo'))
  const tracked = await run('git', ['ls-files', '--cached', '--others', '--exclude-standard', 'src', ':(glob)*.json', ':(glob)*.md', 'LICENSE'], { cwd: root })
  for (const file of tracked.trim().split('\n')) repo.copy(file, file)
  for (const command of ['init', 'add .', '-c user.name=test -c user.email=test@example.com commit -m test']) await run('git', command.split(' '), { cwd: repo.dir })
  await expectMainJob(await installApp('git', { from: `git+${pathToFileURL(repo.dir)}` }), '')
})

it('nuxt-ltrl/core runs on plain Node 20, with no other package', async () => {
  const app = appAt(join(inject('outside'), 'plain-node'))
  app.write({
    'node_modules/nuxt-ltrl/.keep': '',
    'main.mjs': `import { ltrl, ltrlCodec, LtrlError, ltrlFlags, ltrlMirror } from 'nuxt-ltrl/core'
      const list = ltrl([{ key: 'darkRed' }, { key: 'b' }])
      console.log(parseInt(process.versions.node), list.label('darkRed'), ltrlFlags(list).of('b').bits, ltrlCodec({ list }).decode({ list: 'b' }).list.key, ltrlMirror(['m']).m, LtrlError.name)`,
  })
  await run('tar', ['-xzf', inject('tarball'), '--strip-components=1', '-C', 'node_modules/nuxt-ltrl'], { cwd: app.dir })
  expect(await run(await installNode(20), ['main.mjs'], { cwd: app.dir })).toBe('20 Dark Red 2 b m LtrlError\n')
})
