import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { createApp, DELIVERIES } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'
import { plain } from '../support/process.ts'

async function expectBadge(page, colour) {
  const style = (selector, property) => page.$eval(selector, (node, name) => getComputedStyle(node)[name], property)
  await expect.poll(() => style('#badge', 'backgroundColor')).toMatch(colour)
  await expect.poll(() => style('#badge .iconify', 'maskImage')).toContain('data:image/svg+xml')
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

const FUCHSIA = /^oklch\(0\.518 /
const LIME = /^oklch\(0\.897 /

it('in dev, Nuxt UI shows a literal\'s class and icon', async () => {
  await using server = await createApp('recipes-dev', { fixture: 'recipes', extras: true }).dev()
  await using tab = await openPage(`${server.url}/page`)
  await expectBadge(tab.page, FUCHSIA)
})

it('the recipes type-check with no cast, in app/, server/ and shared/', async () => {
  const app = createApp('recipes-types', { fixture: 'recipes', extras: true })
  await app.nuxt('prepare')
  expect(await app.typecheck()).toEqual({ code: 0, output: '' })

  // The codes that a route wrote out are held to the list.
  app.write({ 'ltrl.config.ts': app.read('ltrl.config.ts').replace('\'share\'', '\'share\', \'own\'') })
  app.write({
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
  expect(output.match(/(?<=wrong\.vue\()\d.*(?:\n .*)*/g)).toEqual([
    expect.stringMatching(/^5,.*Type '"piad"' is not assignable/),
    expect.stringMatching(/^6,.*Type '"ok" \| "slow" \| "down"' is not assignable/),
    expect.stringMatching(/^7,.*Type '\("ok" \| "slow" \| "down"\)\[\]' is not assignable/),
    expect.stringMatching(/^8,.*Property 'tone' is missing/s),
    expect.stringMatching(/^9,.*Type '"ok" \| "slow" \| "down"' is not assignable/),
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
