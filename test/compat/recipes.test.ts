import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { appAt, createApp, DELIVERIES, root } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'
import { plain } from '../support/process.ts'

async function expectBadge(page, colour, badge = '#badge') {
  const style = (selector, property) => page.$eval(selector, (node, name) => getComputedStyle(node)[name], property)
  await expect.poll(() => style(badge, 'backgroundColor')).toMatch(colour)
  await expect.poll(() => style(`${badge} .iconify`, 'maskImage')).toContain('data:image/svg+xml')
}

/** Picks an option in a `USelectMenu`. With `search`, that text must leave only this option. */
async function choose(page, menu, name, search) {
  await page.click(menu)
  if (search) {
    await page.getByRole('combobox').fill(search)
    await expect.poll(() => page.getByRole('option').allInnerTexts()).toEqual([name])
  }
  await page.getByRole('option', { name, exact: true }).click()
  await page.keyboard.press('Escape')
  await page.getByRole('listbox').waitFor({ state: 'detached' })
}

/** Picks an option in the `USelect` that has this `aria-label`. */
async function select(page, label, name) {
  await page.click(`[aria-label=${label}]`)
  await page.getByRole('option', { name, exact: true }).click()
  await page.keyboard.press('Escape')
  await page.getByRole('listbox').waitFor({ state: 'detached' })
}

const TEAL = /^oklch\(0\.511 /
const FUCHSIA = /^oklch\(0\.518 /
const LIME = /^oklch\(0\.897 /

it('the guide shows the app\'s own data files and settings, and both apps have the same `offered`', () => {
  const { read } = appAt(root)
  const fixture = path => read(`test/fixtures/recipes/${path}`)
  for (const [page, list] of [['tables', 'payment'], ['forms', 'topic'], ['forms', 'course']]) {
    expect(read(`docs/guide/${page}.md`)).toContain(`# ltrl/${list}.yaml\n${fixture(`ltrl/${list}.yaml`)}`)
  }
  expect(read('docs/guide/classes-and-icons.md')).toContain(fixture('app/app.css'))
  expect(read('docs/guide/classes-and-icons.md')).toContain(/globInclude: \[.*\]/.exec(fixture('nuxt.config.ts'))[0])
  expect(fixture('shared/utils/offered.ts')).toBe(read('test/fixtures/database/shared/utils/offered.ts'))
})

it('@nuxt/icon bundles an icon from a .ts file only with `globInclude` or `icons`', async () => {
  const app = createApp('recipes-icons', { fixture: 'recipes', extras: true })
  const config = app.read('nuxt.config.ts')
  async function isBundledWith(settings) {
    app.write({ 'nuxt.config.ts': config.replace(/scan: \{.*\] \}/, settings) })
    await app.nuxt('prepare')
    return app.read('.nuxt/nuxt-icon-client-bundle.mjs').includes('\\"ban\\"')
  }
  expect([await isBundledWith('scan: true'), await isBundledWith('$&'), await isBundledWith('scan: true, icons: [\'lucide:ban\']')]).toEqual([false, true, true])
})

it('in dev, Nuxt UI shows a literal\'s class and icon, but no class from shared/ without `@source`', async () => {
  const app = createApp('recipes-dev', { fixture: 'recipes', extras: true })
  app.write({ 'app/app.css': app.read('app/app.css').replace(/@source.*/, '') })
  await using server = await app.dev()
  await using tab = await openPage(`${server.url}/page`)
  await expectBadge(tab.page, FUCHSIA)
  await expectBadge(tab.page, 'rgba(0, 0, 0, 0)', '#unknown')
})

it('the recipes type-check with no cast, in app/, server/ and shared/', async () => {
  const app = createApp('recipes-types', { fixture: 'recipes', extras: true })
  await app.nuxt('prepare')
  expect(await app.typecheck()).toEqual({ code: 0, output: '' })

  // The codes that a route wrote out are held to the list.
  app.write({ 'ltrl.config.ts': app.read('ltrl.config.ts').replace('\'share\'', '\'share\', \'own\'').replace('Mains', 'Mians') })
  app.write({
    'app/pages/typed.vue': `<script setup lang="ts">
      const items = ltrl([{ key: 'fig', label: 'Fig', type: 'fruit' }]).options()
      </script><template><USelect :items /></template>`,
    'app/pages/wrong.vue': `<script setup lang="ts">
      const statuses = useNuxtCongruent('status').withFallback()
      const [status, health, states] = [ref<LtrlCodeOf<'status'>>('paid'), ref<LtrlCodeOf<'health'>>('ok'), ref<LtrlCodeOf<'health'>[]>([])]
      </script><template>
      <ListBadge :list="statuses" code="piad" />
      <ListSelect v-model="health" :list="statuses" />
      <ListSelect v-model="states" :list="useLtrlLabels(statuses)" />
      <ToneText :list="statuses" :code="status" />
      <USelect v-model="health" :items="statuses.options({ keep: status })" />
      </template>`,
  })
  await app.nuxt('prepare')
  const { output } = await app.typecheck()
  expect(output).toMatch(/server\/api\/right\.get\.ts\(4,/)
  expect(output).toMatch(/CourseAndDish\.vue\(7,.*"Mians".*does not satisfy/)
  expect(output).toMatch(/typed\.vue\(3,.*"fruit"/)
  // The order of a union's members depends on which file TypeScript reads first.
  expect(output.match(/(?<=wrong\.vue\()\d.*(?:\n .*)*/g)).toEqual([
    expect.stringMatching(/^5,.*Type '"piad"' is not assignable/),
    expect.stringMatching(/^6,.*Type '[^']*"slow"[^']*' is not assignable/),
    expect.stringMatching(/^7,.*Type '\([^']*"slow"[^']*\)\[\]' is not assignable/),
    expect.stringMatching(/^8,.*Property 'tone' is missing/s),
    expect.stringMatching(/^9,.*Type '[^']*"slow"[^']*' is not assignable/),
  ])
})

describe.each(DELIVERIES)('delivery: %s', (DELIVERY) => {
  let server, log
  const get = path => fetch(server.url + path, { headers: { accept: path.startsWith('/api') ? 'application/json' : 'text/html' } })

  beforeAll(async () => {
    const app = createApp(`recipes-${DELIVERY}`, { fixture: 'recipes', env: { DELIVERY }, extras: true })
    // The same recipe, on a list with labels that have no message.
    app.write({ 'server/api/plans.get.ts': app.read('server/api/statuses.get.ts').replaceAll('status', 'plan') })
    log = plain(await app.nuxt('build'))
    server = await app.start()
  })
  afterAll(() => server?.[Symbol.asyncDispose]())

  it('selects give codes, and labels follow the language', async () => {
    await using tab = await openPage(server.url)
    const { page } = tab
    await hydrated(page)
    await page.click('#status')
    await page.getByRole('option', { name: 'Paid' }).click()
    await page.selectOption('#delay', '7')
    await expect.poll(() => page.innerText('#chosen')).toBe('["paid",7,true]')
    await page.selectOption('#delay', '0')
    await expect.poll(() => page.innerText('#chosen')).toBe('["paid",0,true]')

    expect(await page.locator('optgroup[label=Starters] option').allInnerTexts()).toEqual(['Soup', 'Salad'])
    await page.selectOption('#dish', { label: 'Risotto' })
    await page.click('#filter')
    await page.getByRole('option', { name: 'Any status' }).click()
    await expect.poll(() => page.innerText('#filtered')).toBe('[21,null]')
    expect(await page.innerText('#filter')).toBe('Any status')

    expect(await page.innerText('#names')).toBe('Draft, Paid')
    await page.click('#french')
    await expect.poll(() => page.innerText('#names')).toBe('Brouillon, Payé')
    expect(tab.problems).toEqual([])
  })

  it('one badge and one select take any list, and follow the language and their prop', async () => {
    await using tab = await openPage(`${server.url}/any-list`)
    const { page } = tab
    await hydrated(page)
    const shown = async () => Promise.all([
      page.locator('#badges > span').allInnerTexts(),
      Promise.all(['b', '#unit', '#tags', '#states', '#status', '#either', '#detached'].map(selector => page.innerText(selector))),
    ])
    expect(await shown()).toEqual([['Day', 'Addon', 'Fine', 'lost', 'Paid', 'Day'], ['Library', 'Day', 'Addon', 'Fine, lost', 'Paid', 'Day', 'Day: Day,Year']])
    expect([await page.locator('#badges > .bg-success').innerText(), await page.getAttribute('b', 'class')]).toEqual(['Addon', 'plain'])

    await page.click('#swap')
    await page.click('#french')
    await expect.poll(shown).toEqual([
      ['Jour', 'Extension', 'Fiable', 'lost', 'Payé', 'Brouillon'],
      ['Bibliothèque', 'Jour', 'Extension', 'Fiable, lost', 'Payé', 'Brouillon', 'Brouillon: Brouillon,Payé'],
    ])

    await choose(page, '#unit', 'Année', 'ann')
    await choose(page, '#tags', 'Bibliothèque')
    await choose(page, '#states', 'Fiable')
    await choose(page, '#status', 'Brouillon')
    await expect.poll(() => page.innerText('#models')).toBe('["year",["ADDON","LIBRARY"],["lost"],"draft"]')
    expect(tab.problems).toEqual([])

    const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(entry => entry.name))
    const loaded = await Promise.all(urls.map(url => fetch(url).then(response => response.text())))
    expect(loaded.join().includes('unused-marker')).toBe(false)
  })

  it('a label is its message, the message it names, or itself, from a locale that loads late', async () => {
    await using tab = await openPage(`${server.url}/plans`)
    const { page } = tab
    await hydrated(page)
    const urls = await page.evaluate(() => [location.href, ...performance.getEntriesByType('resource').map(entry => entry.name)])
    const loaded = (await Promise.all(urls.map(url => fetch(url).then(response => response.text())))).join()
    expect([loaded.includes('unused-marker'), loaded.includes('Accueil')]).toEqual([DELIVERY !== 'bundle', false])

    expect(await page.innerText('#plans')).toBe('Home; Pro: For teams; a@b {c} | d; From English')
    await page.click('button')
    await expect.poll(() => page.innerText('#plans')).toBe('Accueil; Pro (fr): Pour les équipes; a@b {c} | d; From English')
    expect(tab.problems).toEqual([])
  })

  it('labels sort and count in each language, and an unknown code shows as it is', async () => {
    await using tab = await openPage(`${server.url}/questions`)
    const { page } = tab
    await hydrated(page)
    const texts = () => page.locator('p:first-child, p span').allInnerTexts()
    expect(await texts()).toEqual(['Down, Fine, Slow', '1 year', '2 years', 'Paid', 'refunded'])
    await page.click('button')
    await expect.poll(texts).toEqual(['Éteint, Fiable, Lent', '1 an', '2 ans', 'Paid', 'refunded'])
    expect(tab.problems).toEqual([])
  })

  it('a table sorts by the list, and a filter keeps its codes in the query string', async () => {
    await using tab = await openPage(`${server.url}/table?status=paid&status=nope&page=2`)
    const { page } = tab
    await hydrated(page)
    expect(await page.locator('td:last-child').allInnerTexts()).toEqual(['Draft', 'Paid', 'Paid', 'void'])
    await page.getByRole('checkbox', { name: 'Draft', checked: false }).click()
    await expect.poll(() => new URL(page.url()).search).toBe('?status=paid&status=draft&page=2')
    await page.getByRole('checkbox', { name: 'Paid', checked: true }).click()
    await expect.poll(() => new URL(page.url()).search).toBe('?status=draft&page=2')
    expect([await page.getByRole('checkbox', { checked: true }).count(), tab.problems]).toEqual([1, []])
  })

  it('a column filter matches whole codes, number codes and renamed codes', async () => {
    await using tab = await openPage(`${server.url}/filters`)
    const { page } = tab
    await hydrated(page)
    const ids = () => page.locator('#invoices td:first-child').allInnerTexts()
    expect(await page.locator('#invoices td:nth-child(2)').allInnerTexts()).toEqual(['Received', 'Outstanding', 'Received', 'void'])
    for (const [filter, option, expected] of [
      ['Payment', 'Received', ['1', '3']],
      ['Delay', '0', ['1']],
      ['Delay', '7', ['1', '3']],
      ['Payment', 'Received', ['1', '2', '3']],
      ['Delay', '0', ['2', '3']],
      ['Delay', '7', ['1', '2', '3', '4']],
    ]) {
      await select(page, filter, option)
      await expect.poll(ids).toEqual(expected)
    }
    expect(tab.problems).toEqual([])
  })

  it('a table\'s search matches the label, follows the language as its cells do, and works beside a filter', async () => {
    await using tab = await openPage(`${server.url}/filters`)
    const { page } = tab
    await hydrated(page)
    const labels = () => page.locator('#services td:nth-child(2)').allInnerTexts()
    async function expectFound(text, expected) {
      await page.getByLabel('Search').fill(text)
      await expect.poll(labels).toEqual(expected)
    }
    await expectFound('ok', [])
    await expectFound('fine', ['Fine'])
    await page.click('#french')
    await expect.poll(labels).toEqual([])
    await expectFound('lent', ['Lent'])
    await expectFound('', ['Fiable', 'Lent', 'lost'])
    await select(page, 'Health', 'Lent')
    await expect.poll(labels).toEqual(['Lent'])
    await expectFound('fiable', [])
    expect(await page.locator('#services th').allInnerTexts()).toEqual(['Service', 'Health'])
    expect(tab.problems).toEqual([])
  })

  it('a multiple select saves a retired code only for a row that holds it, and shows the message otherwise', async () => {
    await using tab = await openPage(`${server.url}/forms`)
    const { page } = tab
    await hydrated(page)
    const menu = 'form [aria-haspopup]'
    const submitted = async () => JSON.parse(await page.innerText('#models')).submitted
    expect((await page.innerText(menu)).trim()).toBe('Fax, radio, Sport')
    await choose(page, menu, 'Sport')
    await choose(page, menu, 'News')
    await page.click('[type=submit]')
    await expect.poll(submitted).toEqual(['fax', 'radio', 'news'])

    await page.click('#reload')
    await choose(page, menu, 'radio')
    await page.click('[type=submit]')
    await expect.poll(() => page.innerText('form')).toContain('Choose one of the options')
    expect(await submitted()).toEqual(['fax', 'radio', 'news'])

    await choose(page, menu, 'Fax')
    await expect.poll(() => page.innerText('form')).not.toContain('Choose one of the options')
    await page.click('[type=submit]')
    await expect.poll(submitted).toEqual(['news'])
    expect(tab.problems).toEqual([])
  })

  it('a dependent select offers one course\'s dishes, and clears a dish of another course', async () => {
    await using tab = await openPage(`${server.url}/forms`)
    const { page } = tab
    await hydrated(page)
    const shown = async () => [
      (await page.innerText('[aria-label=Course]')).trim(),
      (await page.innerText('[aria-label=Dish]')).trim(),
      JSON.parse(await page.innerText('#models')).dish,
    ]
    expect(await shown()).toEqual(['Mains', 'Risotto', 21])
    await page.click('#reload')
    await expect.poll(shown).toEqual(['Starters', 'Soup', 11])
    await select(page, 'Course', 'Mains')
    await expect.poll(shown).toEqual(['Mains', '', undefined])
    await page.click('[aria-label=Dish]')
    await expect.poll(() => page.getByRole('option').allInnerTexts()).toEqual(['Risotto'])
    await page.getByRole('option').click()
    await expect.poll(shown).toEqual(['Mains', 'Risotto', 21])
    expect(tab.problems).toEqual([])
  })

  it('checkboxes show and keep a bit that this build doesn\'t know', async () => {
    await using tab = await openPage(`${server.url}/forms`)
    const { page } = tab
    await hydrated(page)
    const bits = async () => JSON.parse(await page.innerText('#models')).bits
    expect(await page.getByRole('checkbox', { name: `Other rights (${2 ** 40})`, checked: true }).isDisabled()).toBe(true)
    await page.getByRole('checkbox', { name: 'Share', checked: false }).click()
    await expect.poll(bits).toBe(2 ** 40 + 5)
    await page.getByRole('checkbox', { name: 'Read', checked: true }).click()
    await expect.poll(bits).toBe(2 ** 40 + 4)
    expect(tab.problems).toEqual([])
  })

  it('the validator of flags takes only the unknown bits that the row has, and never throws', async () => {
    async function areValid(saved, inputs) {
      const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify({ saved, inputs }) }
      return (await fetch(`${server.url}/api/rights`, request)).json()
    }
    expect(await areValid(undefined, [0, 7, 8])).toEqual([true, true, false])
    expect(await areValid(2 ** 40 + 1, [2 ** 40 + 6, 1, 2 ** 40 + 8])).toEqual([true, false, false])
    expect(await areValid(0, [-1, 1.5, 1e30, '1', null, [1]])).toEqual(Array(6).fill(false))
  })

  it('each validator gives the app\'s own message', async () => {
    const message = 'Choose Draft or Paid'
    expect(await (await get('/api/messages?status=paid')).json()).toEqual({ code: 'paid', messages: [message, message, message] })
    expect(await (await get('/api/messages?status=nope')).json()).toMatchObject({ statusCode: 400, message })
  })

  it('`z.enum` refuses every number code, and `z.object` throws on a list as a field', async () => {
    expect(await (await get('/api/zod-mistakes')).json()).toEqual({ asEnum: [false, false], asField: expect.stringContaining('expected a Zod schema') })
  })

  it('a route translates labels for each request', async () => {
    async function labelsIn(language) {
      const rows = await fetch(`${server.url}/api/statuses`, { headers: { 'accept-language': language } }).then(response => response.json())
      return rows.map(row => row.label).join()
    }
    expect(await Promise.all(['fr-CH,fr;q=0.9', 'en', 'de', '*'].map(labelsIn))).toEqual(['Brouillon,Payé', 'Draft,Paid', 'Draft,Paid', 'Draft,Paid'])
  })

  it('a route leaves a label that has no message as it is written', async () => {
    const rows = await (await get('/api/plans')).json()
    expect(rows.find(row => row.value === 'raw').label).toBe('a@b {c} | d')
  })

  it('the OpenAPI document has the codes that a route wrote out', async () => {
    const { paths } = await (await get('/_openapi.json')).json()
    expect(paths['/api/right'].get.parameters[0].schema.enum).toEqual(['read', 'write', 'share'])
  })

  it('the build names each locale\'s missing and unknown codes', () => {
    expect(log.match(/i18n\/locales\/\S+: ltrl.*/g)).toEqual([
      'i18n/locales/en.yaml: ltrl.plan in the locale en has no message for "v1.0 pro", "raw".',
      'i18n/locales/fr.json: ltrl.plan in the locale fr has no message for "raw", "fallback", and has a message for "old", which the list lacks.',
    ])
  })

  it('classes and icons show, Vuetify and radios give codes, and Pinia keeps them', async () => {
    await using tab = await openPage(`${server.url}/page`)
    const { page } = tab
    await hydrated(page)
    await expectBadge(page, FUCHSIA)
    await expectBadge(page, TEAL, '#unknown')
    expect(await page.innerText('#order')).toBe('Paid true read,share')
    await page.getByRole('radio', { name: 'Draft' }).click()
    await expect.poll(() => page.innerText('#order')).toBe('Draft false read,share')
    await page.click('#patch')
    await expect.poll(() => page.innerText('#order')).toBe('Paid true share')

    await page.click('.v-select')
    await expect.poll(() => page.locator('.v-list-item--disabled').allInnerTexts()).toEqual(['Down'])
    await page.getByRole('option', { name: 'Slow' }).click()
    await expectBadge(page, LIME)
    expect(tab.problems).toEqual([])
  })

  it('TanStack Form submits the text that a list took, and by the recipe only the code', async () => {
    await using tab = await openPage(`${server.url}/tanstack`)
    await hydrated(tab.page)
    await tab.page.click('button')
    await expect.poll(() => tab.page.innerText('button')).toBe('{"bySchema":["7"],"byRecipe":[7]}')
  })

  it('a literal or a set of flags in state says what to keep', async () => {
    expect([(await get('/state')).status, (await get('/state?flags=1')).status]).toEqual([500, 500])
    await expect.poll(server.output).toMatch(/LtrlError.*Keep its key or a code.*LtrlError.*Keep its `bits`/s)
  })

  it('a cookie keeps a text code that reads like a number', async () => {
    const html = await fetch(`${server.url}/edition`, { headers: { cookie: 'edition=2' } }).then(response => response.text())
    expect(html).toContain('<p>refused 2</p>')
  })

  it('concurrent renders keep their own language', async () => {
    const languages = ['en', 'fr', 'en', 'fr', 'fr', 'en']
    const pages = await Promise.all(languages.map(async locale => (await get(`/?locale=${locale}`)).text()))
    expect(pages.map(html => /id="names">(.*?)</.exec(html)[1])).toEqual(languages.map(locale => locale === 'fr' ? 'Brouillon, Payé' : 'Draft, Paid'))
  })

  it('a route answers a bad code with a short 400 that names the choices', async () => {
    expect(await (await get('/api/status?status=paid')).json()).toEqual({ key: 'paid', label: 'Paid' })
    const response = await get(`/api/status?status=${'payd'.repeat(1000)}`)
    const { message } = await response.json()
    expect([response.status, message]).toEqual([400, `"${'payd'.repeat(50)}…" is not a code of status. Choices: "paid", "draft".`])
  })

  it('Zod, Valibot and tRPC validate with a literal', async () => {
    expect(await (await get('/api/validators')).json()).toEqual({
      zod: [true, false],
      valibot: [true, false],
      trpc: [7, '8 is not a code of delay. Choices: 0, 7.'],
      shared: [false, 'EDITOR'],
    })
  })
})
