// The commands of docs/guide/lock.md, in a clone whose remote is ahead of its own `main`.
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { appAt, createApp, nuxtConfig, root } from '../support/app.ts'
import { attempt, plain, run } from '../support/process.ts'

const section = /## After a merge or a revert.*?##/s.exec(appAt(root).read('docs/guide/lock.md'))[0]
const [AFTER_MERGE, REVERT] = [...section.matchAll(/```sh\n(.*?)```/gs)].map(([, commands]) => commands)
const AUTHOR = Object.fromEntries(['AUTHOR', 'COMMITTER'].flatMap(role => [[`GIT_${role}_NAME`, 'test'], [`GIT_${role}_EMAIL`, 'test@example.com']]))
const BASE = ['b', 'd', 'f', 'h']

/** The clone's `main` has the first list, the remote's has had each of `deployed` since, and the clone hasn't fetched. */
async function createClone(name, settings, first, ...deployed) {
  const files = { 'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\']'), '.gitignore': 'node_modules\n.nuxt\n' }
  const app = createApp(`merge-${name.replaceAll(' ', '-')}`, { files })
  const options = { cwd: app.dir, env: { ...AUTHOR, GIT_MERGE_AUTOEDIT: 'no' } }
  const write = list => app.write({ 'ltrl/status.json': JSON.stringify({ ...list, ...settings }, null, 2) })
  const shell = commands => run('sh', ['-ec', commands], options)
  const readCodes = () => JSON.parse(app.read('ltrl.lock.json')).literals.status.codes
  async function commit(list) {
    write(list)
    await app.nuxt('prepare')
    await shell('git add . && git commit -m edit')
  }

  await shell(`git init -b main && git init --bare node_modules/remote.git && git remote add origin "${join(app.dir, 'node_modules/remote.git')}"`)
  for (const list of [first, ...deployed]) await commit(list)
  const deployedCodes = readCodes()
  await shell(`git push origin main && git reset --hard HEAD~${deployed.length} && git update-ref refs/remotes/origin/main HEAD`)
  return { app, write, commit, shell, readCodes, deployedCodes, tryShell: commands => attempt('sh', ['-c', commands], options) }
}

it.each([
  ['two last codes', { $data: [...BASE, 'x'] }, { $data: [...BASE, 'y'] }, { $data: [...BASE, 'x', 'y'] }, 'has a merge conflict'],
  [
    'a rename and a code',
    { $data: ['b', 'd', 'f', 'i'], renamed: [{ from: 'h', to: 'i' }] },
    { $data: [...BASE, 'j'] },
    { $data: ['b', 'd', 'f', 'i', 'j'], renamed: [{ from: 'h', to: 'i' }] },
    'has a merge conflict',
  ],
  ['two flags', { $data: [...BASE, 'a'] }, { $data: [...BASE, 'g'] }, { $data: [...BASE, 'a', 'g'] }, 'has the bit 16 twice'],
])('after a merge of %s, the deployed bits stay', async (name, onMain, onBranch, merged, problem) => {
  const { app, write, commit, shell, tryShell, readCodes, deployedCodes } = await createClone(name, { flags: 'position' }, { $data: BASE }, onMain)
  await shell('git checkout -b feature')
  await commit(onBranch)
  await tryShell('git pull --no-rebase origin main')
  write(merged)
  expect(plain((await app.tryNuxt('prepare')).output)).toMatch(new RegExp(`${problem}.*fetch, and take the file from the deployed branch of the remote`))

  await shell(AFTER_MERGE)
  const added = merged.$data.at(-1)
  expect(readCodes().toSorted((a, b) => (a.code === added) - (b.code === added)))
    .toEqual([...deployedCodes, { code: added, bit: 2 ** (merged.$data.length - 1), names: [added] }])
  await app.nuxt('prepare', { CI: 'true' })
})

it.each([
  ['bit', { flags: 'position' }, [['read'], ['read', 'comment'], ['read', 'delete'], ['read', 'delete', 'comment']], '"flags": ["read","comment","delete"]'],
  ['code', { stored: true }, [{ Draft: 0 }, { Draft: 0, Paid: 1 }, { Draft: 0, Refunded: 1 }, { Draft: 0, Refunded: 1, Paid: 1 }], 'out: Refunded = 2, Paid = 1'],
])('a merge that would give a deployed %s to the branch\'s member stops, where the local main\'s lock lets it pass', async (name, settings, lists, advice) => {
  const [first, onMain, onBranch, merged] = lists.map($data => ({ $data }))
  const { write, commit, shell, tryShell } = await createClone(name, settings, first, onMain)
  await shell('git checkout -b feature')
  await commit(onBranch)
  await tryShell('git pull --no-rebase origin main')
  write(merged)
  expect(await tryShell(AFTER_MERGE)).toEqual({ code: 1, output: expect.stringContaining(advice) })
  expect(await tryShell(AFTER_MERGE.replace('origin/main', 'main'))).toMatchObject({ code: 0 })
})

it('a revert frees no code, and keeps those that only the remote had', async () => {
  const lists = [BASE, ['a', ...BASE], ['a', ...BASE, 'z']].map($data => ({ $data }))
  const { tryShell, readCodes, deployedCodes } = await createClone('revert', { stored: true }, ...lists)
  const { code, output } = await tryShell(REVERT.replace('<commit>', 'HEAD~'))
  expect([code, output, readCodes()]).toEqual([1, expect.stringContaining('no longer has the stored code "a". Undo'), deployedCodes])
})
