import ts from 'typescript'
import { expect, it } from 'vitest'
import { memberNames, typeNameOf } from '../../src/model/names.ts'
import { modelOf } from '../support/model.ts'

const namesOf = value => modelOf({ x: value }).literals[0].members.map(member => member.name)

it('names a type from its key', () => {
  expect(['foo', 'pay_mode', 'order-status', 'API_URL', '4k', '色', 'a.b'].map(typeNameOf)).toEqual(['LtrlFoo', 'LtrlPayMode', 'LtrlOrderStatus', 'LtrlApiUrl', 'Ltrl4k', 'Ltrl色', 'LtrlAB'])
})

it('names enum members from their keys', () => {
  expect(namesOf({ 'class': 'a', 'IN_PROGRESS': 'b', '4K': 'c', 'a_b': 'x', 'aB': 'x', 'a b': 'x', '+': 'p' })).toEqual(['Class', 'InProgress', '_4K', 'AB_x', 'AB_x_aB', 'AB_x_a$20$b', '_'])
})

it('names options from the label, else the code', () => {
  const labels = { 'a': '4K', 'b': '青', 'a+': 'A+', 'a-': 'A-', 't': 'Template', 'darkRed': '???', 'c': 'Côte d\'Ivoire' }
  expect(namesOf(Object.entries(labels).map(([key, label]) => ({ key, label })))).toEqual(['_4K', '青', 'A_a$2b$', 'A_a_', 'Template_t', 'DarkRed', 'CôteDIvoire'])
  expect(namesOf([{ id: 5 }, { id: -5 }])).toEqual(['_5_5', '_5__5'])
})

it('gives members whose names clash only the names with their codes', () => {
  const namesFor = (...keys) => namesOf(keys.map(key => ({ key, label: 'Georgia' })))
  expect([namesFor('GE', 'US-GA'), namesFor('US-GA', 'GE'), namesFor('GE')]).toEqual([['Georgia_GE', 'Georgia_US_GA'], ['Georgia_US_GA', 'Georgia_GE'], ['Georgia']])
  expect(namesOf([{ id: 1, label: 'A+' }, { id: 2, label: 'A' }, { id: 3, label: 'A-' }])).toEqual(['A_1', 'A_2', 'A_3'])
})

it('names options from the label field, and keyed options with codes of their own from their property', () => {
  const days = { sunday: { value: 0, label: 'Sun' }, template: { value: 1, label: 'Mon' } }
  expect(namesOf({ $data: days, code: 'value' })).toEqual(['Sunday', 'Template_1'])
  expect(namesOf({ $data: days, code: 'key' })).toEqual(['Sun', 'Mon'])
  expect(namesOf({ $data: [{ id: 1, name: 'Site admin' }], label: 'name' })).toEqual(['SiteAdmin'])
  expect(namesOf([{ value: true }, { value: false }])).toEqual(['True', 'False'])
})

it('warns of a key named like a helper, and keeps the literal', () => {
  const { literals, warnings, errors } = modelOf({ key: ['a'], config: 1, error: { a: 'A' } })
  expect([errors, literals.map(literal => literal.typeName), warnings.length]).toEqual([[], [undefined, undefined, undefined], 3])
})

it('makes a name that TypeScript accepts from every character', () => {
  const members = Array.from({ length: 0x40000 }, (_, point) => ({ key: point, code: point, label: String.fromCodePoint(point) }))
  const isValid = name => [...name].every((char, index) => (index ? ts.isIdentifierPart : ts.isIdentifierStart)(char.codePointAt(0), ts.ScriptTarget.ES2022))
  expect(memberNames(members).filter(name => !isValid(name))).toEqual([])
})
