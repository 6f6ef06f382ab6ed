import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { createApp, DELIVERIES } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'

it('the recipes type-check with no cast, in app/, server/ and shared/', async () => {
  const app = createApp('recipes-types', { fixture: 'recipes' })
  await app.nuxt('prepare')
  expect(await app.typecheck()).toEqual({ code: 0, output: '' })
})

describe.each(DELIVERIES)('delivery: %s', (DELIVERY) => {
  let server
  const get = path => fetch(server.url + path, { headers: { accept: path.startsWith('/api') ? 'application/json' : 'text/html' } })

  beforeAll(async () => {
    const app = createApp(`recipes-${DELIVERY}`, { fixture: 'recipes', env: { DELIVERY } })
    await app.nuxt('build')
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
    // The fixture has no icon provider.
    expect(tab.problems.filter(problem => !problem.startsWith('[Icon]'))).toEqual([])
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
    expect([response.status, message]).toEqual([400, `"${'payd'.repeat(10)}…" is not a code of status. Choices: "paid", "draft".`])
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
