import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { createApp, root } from '../support/app.ts'
import { hydrated, openPage } from '../support/chromium.ts'
import { asFiles, regions } from '../support/lists.ts'

const MARKUP = '<img src=x onerror="document.title=1"></script>'

function playgroundCopy(name) {
  const env = { LAUNCH_EDITOR: join(root, 'test/tmp', name, 'editor.sh') }
  const app = createApp(name, { env, files: asFiles({ regions, markup: [{ key: 'a', label: MARKUP }] }) })
  app.copy('playground')
  writeFileSync(env.LAUNCH_EDITOR, '#!/bin/sh\necho "$@" > "$0.log"\n', { mode: 0o755 })
  app.write({ 'editor.sh.log': '' })
  return app
}

it('the tab shows every literal, searches, and follows the theme', async () => {
  const app = playgroundCopy('devtools')
  await using server = await app.dev()
  await using tab = await openPage(server.url, { colorScheme: 'light', viewport: { width: 1200, height: 640 } })
  const { page } = tab
  await hydrated(page)
  await page.goto(`${server.url}/__nuxt_devtools__/client/`)
  // On a first visit, DevTools asks for the token that it prints in the terminal.
  const token = () => /auth\?token=(\w+)/.exec(server.output())?.[1]
  await expect.poll(token).toBeDefined()
  await page.getByPlaceholder('Enter token here').fill(token())
  await page.keyboard.press('Enter')
  await page.getByText('Send anonymous statistics').click()
  await page.getByText('Get Started').click()
  await page.locator('a[href$="custom-nuxt-ltrl"]').first().click()
  const panel = page.frameLocator('iframe[src*="__nuxt-ltrl"]')
  const open = key => panel.locator('nav button', { hasText: key }).click()
  const background = () => panel.locator('body').evaluate(body => getComputedStyle(body).backgroundColor)

  await open('variant')
  expect(await panel.locator('nav button').count()).toBe(7)
  expect(await panel.locator('dd').allInnerTexts()).toEqual(['layers/brand gives \'primary\' and \'secondary\'.', 'tuple', 'LtrlVariant', 'ltrl.config.ts', 'layers/brand/nuxt.config.ts', '3', '32 B'])
  await panel.getByRole('button', { name: 'ltrl.config.ts' }).click()
  await expect.poll(() => app.read('editor.sh.log')).toMatch(/ltrl\.config\.ts\D6\b/)

  await open('shipTo')
  expect(await panel.locator('dd').allInnerTexts()).toContain('code: \'iso\', label: \'name\'')
  expect(await panel.locator('tbody tr').first().locator('td').allInnerTexts())
    .toEqual(['"NO"', 'Norway', 'LtrlShipTo.Norway', '{"iso":"NO","name":"Norway"}'])

  await open('markup')
  expect([await panel.locator('td.label').innerText(), await panel.locator('img').count()]).toEqual([MARKUP, 0])

  await open('regions')
  expect(await panel.locator('tbody tr').count()).toBe(200)
  await panel.getByRole('button', { name: 'Show more (4800 left)' }).click()
  expect(await panel.locator('tbody tr').count()).toBe(400)
  await panel.getByRole('searchbox').fill('canillo')
  expect(await panel.locator('td').allInnerTexts()).toEqual(['"AD-02"', 'Canillo', 'LtrlRegions.Canillo', '{"key":"AD-02","label":"Canillo"}'])

  await panel.getByRole('searchbox').fill('')
  await open('plan')
  expect(await background()).toBe('rgb(255, 255, 255)')
  await page.screenshot({ path: join(app.dir, 'light.png') })
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect.poll(background).toBe('rgb(21, 21, 21)')
  await open('regions')
  await page.screenshot({ path: join(app.dir, 'dark.png') })
})

it('nothing of the tab reaches a production build', async () => {
  const app = playgroundCopy('devtools-build')
  await app.nuxt('build')
  const files = readdirSync(join(app.dir, '.output'), { recursive: true }).filter(path => /\.(?:m?js|json|html|css)$/.test(path) && !path.includes('node_modules'))
  expect(files.length).toBeGreaterThan(5)
  expect(files.filter(path => /__nuxt-ltrl|Search literals|As written/.test(path + app.read(`.output/${path}`)))).toEqual([])
})
