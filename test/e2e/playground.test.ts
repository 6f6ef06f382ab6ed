import { join } from 'node:path'
import { createPage, setup, waitForHydration } from '@nuxt/test-utils/e2e'
import { expect, it } from 'vitest'
import { appAt, root } from '../support/app.ts'
import { launchOptions } from '../support/chromium.ts'

const playground = appAt(join(root, 'playground'))

await setup({ rootDir: playground.dir, browser: true, browserOptions: { type: 'chromium', launch: launchOptions() }, setupTimeout: 300_000 })

it('shows its literals, and posts the form to a validated route', async () => {
  const page = await createPage('/', { viewport: { width: 720, height: 650 } })
  await waitForHydration(page, '/', 'hydration')
  expect(await page.locator('main > p button').allInnerTexts()).toEqual(['Primary', 'Secondary', 'Danger'])
  expect(await page.getByLabel('Plan').locator('option').allInnerTexts()).toEqual(['Monthly', 'Yearly'])
  expect(await page.getByLabel('Order 1').locator('option:checked').innerText()).toBe('Lifetime')
  expect(await page.getByLabel('Order 2').locator('option').allInnerTexts()).toEqual(['Monthly', 'Yearly'])
  expect(await page.locator('.order .badge').allInnerTexts()).toEqual(['Placed', 'ON_HOLD'])
  expect(new Set(await page.$$eval('.badge path', paths => paths.map(path => path.getAttribute('d')))).size).toBe(3)

  await page.getByText('Send a bad code').click()
  await expect.poll(() => page.innerText('output')).toMatch(/^shipTo: "Atlantis" is not a code of shipTo\. Choices: /)
  expect(await page.innerText('.badge')).toBe('Refused')

  await page.getByLabel('Plan').selectOption('Yearly')
  await page.getByRole('button', { name: 'Order' }).click()
  await expect.poll(() => page.innerText('output')).toBe('Yearly plan for €90, shipped to Norway.')
  expect(await page.innerText('.badge')).toBe('Placed')
  await page.screenshot({ path: join(root, 'test/tmp/playground.png') })
})

it('type-checks', async () => {
  await playground.nuxt('prepare')
  expect(await playground.typecheck()).toEqual({ code: 0, output: '' })
})
