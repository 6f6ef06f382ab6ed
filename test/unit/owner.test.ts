// The `of` setting, as the build checks it.
import { expect, it } from 'vitest'
import { printStandalone } from '../../src/codegen/standalone.ts'
import { checkLock } from '../../src/storage/index.ts'
import { printLock } from '../../src/storage/format.ts'
import { modelOf } from '../support/model.ts'

const Role = { Admin: 'ADMIN', User: 'USER' }
const ROLES = { USER: { label: 'Member' }, ADMIN: { label: 'Admin' } }
const messagesOf = role => modelOf({ role }).errors.map(error => error.message)

it.each([
  [ROLES, Role],
  [['USER', 'ADMIN', 'USER'], ['ADMIN', 'USER']],
  [{ A: 'ADMIN', U: 'USER' }, { ...Role, Alias: 'USER' }],
  [[{ id: 1 }, { id: 0, deprecated: true }], { 0: 'Low', 1: 'High', Low: 0, High: 1 }],
])('takes the same codes in any order: %j', ($data, of) => {
  const { literals, errors } = modelOf({ role: { $data, of, stored: true } })
  const without = modelOf({ role: { $data, stored: true } }).literals
  expect(errors).toEqual([])
  expect([printStandalone(literals), printLock(checkLock(literals, new Map()).next)]).toEqual([printStandalone(without), printLock(checkLock(without, new Map()).next)])
})

it('names every missing and extra code', () => {
  const problemOf = ($data, of) => messagesOf({ $data, of }).map(message => message.split('. ')[0])
  expect(problemOf(ROLES, ['ADMIN', 'USER', ...'abcdefg'])).toEqual(['`role.of` has "a", "b", "c", "d", "e", "f", "g", which the list lacks'])
  expect(problemOf(ROLES, ['ADMIN'])).toEqual(['`role.of` lacks "USER", which the list has'])
  expect(problemOf(ROLES, { ...Role, User: 'MEMBER' })).toEqual(['`role.of` has "MEMBER", which the list lacks, and lacks "USER", which the list has'])
  expect(problemOf({ 1: { label: 'One' } }, [1])).toEqual(['`role.of` has 1, which the list lacks, and lacks "1", which the list has'])
  expect(messagesOf({ $data: { 1: { label: 'One' } }, of: [1] })).toEqual([expect.stringContaining('write options as an array')])
  expect(messagesOf({ $data: ['b'], renamed: [{ from: 'a', to: 'b' }], of: ['a', 'b'] })).toEqual([expect.stringContaining('has "a", which the list lacks')])
})

it.each([
  [undefined, /^`role.of` is undefined\. .* still exports that name/],
  [() => Role, /^`role.of` is a function\. It is an array or an enum/],
  [null, /^`role.of` does not fit the data\. It is an array or an enum/],
  ['ADMIN', /^`role.of` does not fit the data\. It is an array or an enum/],
  [[], /^`role.of` is neither a tuple nor an enum/],
  [['ADMIN', 'USER', null], /^`role.of` is neither a tuple nor an enum/],
  [ROLES, /^`role.of` is neither a tuple nor an enum/],
])('refuses %s', (of, message) => {
  expect(messagesOf({ $data: ROLES, of })).toEqual([expect.stringMatching(message)])
})

it('is never written out in a hint, where a paste would cut the list off from its owner', () => {
  expect(messagesOf({ $data: [{ slug: 'ADMIN' }, { slug: 'USER' }], of: Role })).toEqual([expect.stringContaining('{ $data: [...], of: {...}, code: \'slug\' }')])
})
