import { createRequire } from 'node:module'
import { iso31661 } from 'iso-3166'
import { ltrl } from 'nuxt-ltrl/core'
import { expect, it } from 'vitest'
import { printLock } from '../../src/storage/format.ts'
import { checkLock } from '../../src/storage/index.ts'
import { modelOf } from '../support/model.ts'

const published = createRequire(import.meta.url)

/** The labels, which the build and the running app must agree on. */
function labelsOf(data) {
  const labels = ltrl(data).options().map(row => row.label)
  expect(modelOf({ data }).literals[0].members.map(member => member.label)).toEqual(labels)
  return labels
}

it.each([
  ...['dark-red', 'dark_red', 'dark red', 'DARK_RED', 'darkRed'].map(code => [code, 'Dark Red']),
  ['PAID', 'Paid'], ['a', 'A'], ['élanVital', 'Élan Vital'], ['ΟΔΟΣ', 'Οδος'],
])('the identifier %s is labelled %s', (code, label) => {
  expect([labelsOf([code]), labelsOf({ [code]: 1 })]).toEqual([[label], [label]])
})

it.each([
  'iOS', 'eBay', 'macOS', 'en-US', 'en_US', 'UTC-5', 'utf-8', 'x86_64', 'Isle of Man', 'NEW YORK', 'text/html', 'example.com', '4K', 'A-', '_id', 'a--b', '青', 'დანია', '_',
])('%s is kept as it is written', (code) => {
  expect([labelsOf([code, 'other']), labelsOf({ [code]: 1, other: 2 })]).toEqual([[code, 'Other'], [code, 'Other']])
})

it('PascalCase is split in an enum\'s key, and kept in a code', () => {
  expect([{ DarkRed: 1 }, ['PayPal'], [{ key: 'PayPal' }], { PayPal: {} }].flatMap(labelsOf)).toEqual(['Dark Red', 'PayPal', 'PayPal', 'PayPal'])
})

it('a list of abbreviations keeps them, and pick and omit change no label', () => {
  expect([['USD', 'EUR'], ['S', 'M', 'XL', '2XL'], { GET: 1, PUT: 2 }, [{ id: 'DK' }]].flatMap(labelsOf)).toEqual(['USD', 'EUR', 'S', 'M', 'XL', '2XL', 'GET', 'PUT', 'DK'])
  const [states, named] = [ltrl(['NEW', 'OLD', 'PAID']), ltrl({ NEW: 1, PAID: 2 })]
  expect([states.label('NEW'), states.pick('NEW').label('NEW'), states.omit('PAID').omit('OLD').withFallback().label('NEW'), named.omit(2).label(1)]).toEqual(['New', 'New', 'New', 'New'])
})

it.each([
  [[{ id: 1, name: 'Alice' }], ['Alice']],
  [[{ id: 1, title: 'Dr' }], ['Dr']],
  [[{ id: 1, title: 'Dr', name: 'Alice', label: 'Own' }], ['Own']],
  [[{ id: 1, title: 'Dr', name: 'Alice' }, { id: 2, title: 'Mr', name: null }], ['Alice', 'Mr']],
  [[{ id: 'a', name: { common: 'Aruba' } }], ['A']],
  [{ $data: [{ name: 'dark-red', title: 'Maroon' }], code: 'name' }, ['Maroon']],
  [{ $data: [{ name: 'dark-red' }], code: 'name' }, ['Dark Red']],
  [{ $data: [{ id: 'a', name: 'Alice' }], label: false }, ['a']],
  [{ $data: [{ id: 'a', name: 'Alice', nick: 'Al' }, { id: 'b', name: 'Bob' }], label: 'nick', optional: true }, ['Al', 'B']],
])('an option is labelled by its label, name or title: %j', (data, labels) => {
  expect([labelsOf(data), modelOf({ data }).warnings]).toEqual([labels, []])
})

it('a name changes no identifier, and nothing in the lock', () => {
  const { literals } = modelOf({ users: { $data: [{ id: 'ali', name: 'Alice' }], stored: true }, systems: { iOS: 1, USD: 2 } })
  expect(literals.map(({ members }) => members.map(member => member.name))).toEqual([['Ali'], ['IOS', 'Usd']])
  expect(JSON.parse(printLock(checkLock(literals, new Map()).next)).literals.users.codes).toEqual([{ code: 'ali' }])
})

it.each([
  ['countries', iso31661.map(country => country.name)],
  ['country codes', iso31661.map(country => country.alpha3)],
  ['currencies', Object.keys(published('countries-list/minimal/currencies.symbol.min.json'))],
  ['time zones', [...new Set(published('timezones.json').flatMap(zone => [zone.value, ...zone.utc]))].filter(zone => zone !== 'UTC')],
])('no label of the published %s is altered', (_, codes) => {
  expect(labelsOf(codes)).toEqual(codes)
})
