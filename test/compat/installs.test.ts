import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, inject, it } from 'vitest'
import { appAt, root } from '../support/app.ts'
import { expectDeclarations } from '../support/declarations.ts'
import { expectMainJob, installApp, installNode } from '../support/installed.ts'
import { attempt, run } from '../support/process.ts'

const bin = name => join(root, 'extras/node_modules/.bin', name)

it('publint and attw pass on the tarball', async () => {
  expect(await attempt(bin('publint'), ['run', inject('tarball'), '--strict'], { cwd: root })).toMatchObject({ code: 0 })
  expect(await attempt(bin('attw'), [inject('tarball'), '--profile', 'esm-only'], { cwd: root })).toMatchObject({ code: 0 })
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
      const list = ltrl({ $data: [{ key: 'darkRed' }, { key: 'b' }], flags: 'position' })
      console.log(parseInt(process.versions.node), list.label('darkRed'), ltrlFlags(list).of('b').bits, ltrlCodec({ list }).decode({ list: 'b' }).list.key, ltrlMirror(['m']).m, LtrlError.name)`,
  })
  await run('tar', ['-xzf', inject('tarball'), '--strip-components=1', '-C', 'node_modules/nuxt-ltrl'], { cwd: app.dir })
  expect(await run(await installNode(20), ['main.mjs'], { cwd: app.dir })).toBe('20 Dark Red 2 b m LtrlError\n')
})
