// The steps of docs/guide/storage.md, in its order, with its own edits and SQL.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { appAt, createApp, root } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'
import { generateMigration, openDatabase } from '../support/database.ts'
import { plain } from '../support/process.ts'

const manual = appAt(root).read('docs/guide/storage.md')
const app = createApp('database', { fixture: 'database', extras: true })

function blocksUnder(heading, language) {
  const section = manual.split('\n## ').find(each => each.startsWith(heading))
  return [...section.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, code]) => code)
}

function applyDiff(diff) {
  const without = sign => diff.split(/^/m).slice(1).filter(line => !line.startsWith(sign)).map(line => line.slice(1)).join('')
  expect(app.read('ltrl.config.ts')).toContain(without('+'))
  app.write({ 'ltrl.config.ts': app.read('ltrl.config.ts').replace(without('+'), without('-')) })
}

async function runSql(sql) {
  await using db = await openDatabase(app)
  await db.exec(sql)
}

async function recordAndBuild() {
  await app.nuxt('prepare')
  await app.nuxt('build', { CI: 'true' })
}

/** Serves the build, and opens its page. */
async function visit() {
  const stack = new AsyncDisposableStack()
  const server = stack.use(await app.start())
  const { page, problems } = stack.use(await openPage(server.url))
  await hydrated(page)
  const send = async (method, path, status) => (await page.request.fetch(`${server.url}/api/orders${path}`, { method, data: { status } })).status()

  return {
    badges: () => page.$$eval('li span', badges => badges.map(badge => `${badge.textContent} ${badge.className}`)),
    selected: () => page.$$eval('li select', selects => selects.map(select => select.selectedOptions[0]?.text)),
    offered: form => page.$$eval(`${form} option`, options => options.map(option => option.text)),
    stored: async (query = '') => (await (await fetch(`${server.url}/api/orders${query}`)).json()).map(order => order.status),
    create: status => send('POST', '', status),
    update: (id, status) => send('PUT', `/${id}`, status),
    /** Submits a row's form as it is. */
    async save(position) {
      const [response] = await Promise.all([page.waitForResponse('**/orders/*'), page.click(`li:nth-child(${position}) button`)])
      return response.status()
    },
    async [Symbol.asyncDispose]() {
      await stack.disposeAsync()
      expect(problems.filter(problem => !problem.includes('favicon'))).toEqual([])
    },
  }
}

it('set up: the app type-checks, and stores what the validator takes', async () => {
  await generateMigration(app, 'orders')
  await app.run('drizzle-kit/bin.cjs', 'migrate')
  expect(await app.typecheck()).toEqual({ code: 0, output: '' })
  await app.nuxt('build', { CI: 'true' })
  cpSync(join(app.dir, '.output'), join(app.dir, '.first-output'), { recursive: true, verbatimSymlinks: true })

  await using shop = await visit()
  for (const status of ['draft', 'draft', 'invoiced', 'paid']) expect(await shop.create(status)).toBe(200)
  expect(await shop.create('refunded')).toBe(400)
})

it('add: the select offers the code, and the validator takes it', async () => {
  blocksUnder('Add', 'diff').forEach(applyDiff)
  await recordAndBuild()
  await using shop = await visit()
  expect(await shop.badges()).toEqual(['Draft blue', 'Draft blue', 'Invoiced amber', 'Paid green'])
  expect(await shop.offered('#new')).toEqual(['Draft', 'Invoiced', 'Paid', 'Refunded'])
  expect(await shop.create('refunded')).toBe(200)
})

it('rename: an old row shows and saves, but a query finds it only after the UPDATE', async () => {
  const [newCode, renamed] = blocksUnder('Rename', 'diff')
  applyDiff(newCode)
  const stopped = await app.tryNuxt('prepare')
  expect([stopped.code, plain(stopped.output)]).toEqual([1, expect.stringContaining(plain(blocksUnder('Rename', 'text')[0]).trim())])
  applyDiff(renamed)
  await recordAndBuild()
  {
    await using shop = await visit()
    expect(await shop.badges()).toEqual(['Draft blue', 'Draft blue', 'Invoiced amber', 'Paid green', 'Refunded red'])
    expect(await shop.selected()).toEqual(['Draft', 'Draft', 'Invoiced', 'Paid', 'Refunded'])
    expect(await shop.stored('?status=open')).toEqual([])
    // The second is from a page that was open before the deployment.
    expect([await shop.save(1), await shop.update(1, 'draft')]).toEqual([200, 200])
    expect(await shop.stored()).toEqual(['open', 'draft', 'invoiced', 'paid', 'refunded'])
  }
  await runSql(blocksUnder('Rename', 'sql')[0])
  await using shop = await visit()
  expect(await shop.stored('?status=open')).toEqual(['open', 'open'])
})

it('retire: only the row that holds the code is offered it, and may be saved with it', async () => {
  blocksUnder('Retire', 'diff').forEach(applyDiff)
  await app.nuxt('build', { CI: 'true' })
  await using shop = await visit()
  expect([(await shop.badges())[2], (await shop.selected())[2]]).toEqual(['Invoiced amber', 'Invoiced'])
  for (const form of ['#new', 'li:first-child']) expect(await shop.offered(form)).toEqual(['Draft', 'Paid', 'Refunded'])
  expect([await shop.save(3), await shop.update(1, 'invoiced'), await shop.create('invoiced')]).toEqual([200, 400, 400])
})

it('remove: the code is refused, and a row that was missed still shows', async () => {
  await runSql(`${blocksUnder('Remove', 'sql')[0]} INSERT INTO orders (status) VALUES ('invoiced');`)
  blocksUnder('Remove', 'diff').forEach(applyDiff)
  await recordAndBuild()
  expect(await app.typecheck()).toEqual({ code: 0, output: '' })
  await using shop = await visit()
  expect(await shop.badges()).toEqual(['Draft blue', 'Draft blue', 'Draft blue', 'Paid green', 'Refunded red', 'invoiced grey'])
  expect([await shop.create('invoiced'), await shop.update(1, 'invoiced')]).toEqual([400, 400])
})

it('roll back: the first build shows and saves the newest build\'s rows, and changes none', async () => {
  app.remove('.output')
  cpSync(join(app.dir, '.first-output'), join(app.dir, '.output'), { recursive: true, verbatimSymlinks: true })
  {
    await using shop = await visit()
    expect(await shop.badges()).toEqual(['open grey', 'open grey', 'open grey', 'Paid green', 'refunded grey', 'Invoiced amber'])
    expect(await shop.selected()).toEqual(['open', 'open', 'open', 'Paid', 'refunded', 'Invoiced'])
    expect([await shop.save(1), await shop.save(5), await shop.update(4, 'refunded')]).toEqual([200, 200, 400])
    expect(await shop.stored()).toEqual(['open', 'open', 'open', 'paid', 'refunded', 'invoiced'])
  }
  await runSql(blocksUnder('Roll back', 'sql')[0])
  await using shop = await visit()
  expect(await shop.stored('?status=draft')).toHaveLength(3)
})
