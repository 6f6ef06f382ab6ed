// The app in fixtures/app, and what its pages must show however it is built.
import { expect } from 'vitest'
import config from '../fixtures/app/ltrl.config.ts'
import { hydrated, openPage } from './chromium.ts'
import { asFiles, colours, languages, licences, regions } from './lists.ts'

export const REAL_LISTS = { colours, languages, licences, regions }

/** Copies the fixture into an app, with the lists as data files and `extra` in its nuxt.config. */
export function fillMainApp(app, extra, lists = {}) {
  app.copy('test/fixtures/app')
  let nuxtConfig = app.read('nuxt.config.ts').replace('  ltrl,', `  ltrl, ${extra}`)
  // That version checks nuxt.config by Node's rules, which want the extension.
  if (extra.includes('compatibilityVersion: 5')) nuxtConfig = nuxtConfig.replace('./ltrl.config', './ltrl.config.ts')
  app.write({ ...asFiles(lists), 'nuxt.config.ts': nuxtConfig })
  return app
}

const withKeys = options => Object.entries(options).map(([key, fields]) => ({ key, ...fields }))

function expectValues(dump, lists) {
  const values = { ...lists, ...config, menu: config.menu.$data, upload: config.upload.$data, zero: 'minus zero' }
  values.day = withKeys(config.day.$data)
  if (lists.licences) values.licences = withKeys(lists.licences)
  const byKey = entries => entries.toSorted(([a], [b]) => a < b ? -1 : 1).map(entry => JSON.stringify(entry))
  expect(byKey(JSON.parse(decodeURIComponent(dump)))).toEqual(byKey(Object.entries(values)))
}

export async function expectMainApp(url, { lists = {}, ssr = true } = {}) {
  const html = await fetch(`${url}/values`).then(response => response.text())
  if (ssr) expectValues(/<pre id="values"[^>]*>(.*?)<\/pre>/.exec(html)[1].replaceAll('&#39;', '\''), lists)
  else expect(html).not.toContain('id="values"')

  await using tab = await openPage(url)
  const { page } = tab
  const text = async id => (await page.innerText(`#${id}`)).trim()
  await hydrated(page)
  expect(await Promise.all(['four', 'enum', 'named', 'plain', 'anywhere', 'guards', 'error'].map(text))).toEqual([
    'an example string tertiary B Two',
    'A B first -1 primary C',
    'true 0 4 Home 5',
    'pst 5 13 2 own',
    'B true true local bar',
    'foo,bar,baz,qux foo bar baz qux',
    'UNKNOWN_LITERAL: "baar" is not the key of any tuple. Choices: "bar"',
  ])
  const propTypes = await text('props')
  await page.selectOption('select', { label: 'Two' })
  expect(await text('choice')).toBe('number 2')

  // By a link, so that the browser makes the values itself.
  await page.click('a')
  expectValues(await page.textContent('#values'), lists)
  // And by a fresh load, which hydrates them.
  await page.reload()
  await hydrated(page)
  expect(tab.problems).toEqual([])
  return { propTypes }
}
