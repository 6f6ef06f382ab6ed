// The `of` setting, as the build checks it.
import { expect, it } from 'vitest'
import { printStandalone } from '../../src/codegen/standalone.ts'
import { ltrl } from '../../src/runtime/index.ts'
import { checkLock } from '../../src/storage/index.ts'
import { printLock } from '../../src/storage/format.ts'
import { modelOf } from '../support/model.ts'

const Role = { Admin: 'ADMIN', User: 'USER' }
const ROLES = { USER: { label: 'Member' }, ADMIN: { label: 'Admin' } }
const messagesOf = role => modelOf({ role }).errors.map(error => error.message)

it.each([
  [ROLES, Role],
  [ROLES, { ...Role, Null: null, parse() {} }],
  [ROLES, ['ADMIN', null, 'USER']],
  [['USER', 'ADMIN', 'USER'], ['ADMIN', 'USER']],
  [{ A: 'ADMIN', U: 'USER' }, { ...Role, Alias: 'USER' }],
  [[{ id: 1 }, { id: 0, deprecated: true }], { 0: 'Low', 1: 'High', Low: 0, High: 1 }],
])('takes the same codes in any order: %j', ($data, of) => {
  const { literals, errors } = modelOf({ role: { $data, of, stored: true } })
  const without = modelOf({ role: { $data, stored: true } }).literals
  expect(errors).toEqual([])
  expect([printStandalone(literals), printLock(checkLock(literals, new Map()).next)]).toEqual([printStandalone(without), printLock(checkLock(without, new Map()).next)])
})

it('names the first few missing and extra codes, each with its key in an enum, and counts the rest', () => {
  const problemOf = ($data, of) => messagesOf({ $data, of }).map(message => message.split('. ')[0])
  expect(problemOf(ROLES, ['ADMIN', 'USER', ...'abcdefg'])).toEqual(['`role.of` has "a", "b", "c", "d", "e" and 2 more, which the list lacks'])
  expect(problemOf(ROLES, ['ADMIN'])).toEqual(['`role.of` lacks "USER", which the list has'])
  expect(problemOf(ROLES, { ...Role, User: 'MEMBER' })).toEqual(['`role.of` has "MEMBER" (User), which the list lacks, and lacks "USER", which the list has'])
  expect(problemOf({ Paid: 1, Old: 5 }, { 0: 'UNSPECIFIED', 1: 'PAID', UNSPECIFIED: 0, PAID: 1, UNRECOGNIZED: -1 }))
    .toEqual(['`role.of` has 0 (UNSPECIFIED), -1 (UNRECOGNIZED), which the list lacks, and lacks 5 (Old), which the list has'])
  const many = prefix => Array.from({ length: 50_000 }, (_, index) => prefix + index)
  expect(problemOf(many('a'), many('b'))).toEqual([expect.stringMatching(/^.{0,70} and 49995 more, .{0,70} and 49995 more, which the list has$/)])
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
  [['ADMIN', 'USER', 1], /^`role.of` is neither a tuple nor an enum/],
  [{ Kick: 2n }, /^`role.of` has a bigint.* as strings/],
  [ROLES, /^`role.of` is neither a tuple nor an enum/],
])('refuses %s', (of, message) => {
  expect(messagesOf({ $data: ROLES, of })).toEqual([expect.stringMatching(message)])
})

it('is the only place for `null` or a function among codes', () => {
  for (const [stray, shown] of [[null, 'null'], [() => {}, 'a function']]) {
    expect(() => ltrl({ ...Role, Extra: stray })).toThrow(new RegExp(`^\`value.Extra\` is ${shown}[^.]*\\. Take it out\\.$`))
    expect(messagesOf({ ...Role, Extra: stray })).toEqual([expect.stringMatching(/^`role.Extra` is [^.]*\. Take it out/)])
  }
})

it('is never written out in a hint, where a paste would cut the list off from its owner', () => {
  expect(messagesOf({ $data: [{ slug: 'ADMIN' }, { slug: 'USER' }], of: Role })).toEqual([expect.stringContaining('{ $data: [...], of: {...}, code: \'slug\' }')])
})
