import ts from 'typescript'
import { expect, it } from 'vitest'
import { memberNames, typeNameOf } from '../../src/model/names.ts'
import { modelOf } from '../support/model.ts'

const namesOf = value => modelOf({ x: value }).literals[0].members.map(member => member.bareName ?? member.name)

it('names a type from its key', () => {
  expect(['foo', 'pay_mode', 'order-status', 'API_URL', '4k', '色', 'a.b'].map(typeNameOf)).toEqual(['LtrlFoo', 'LtrlPayMode', 'LtrlOrderStatus', 'LtrlApiUrl', 'Ltrl4k', 'Ltrl色', 'LtrlAB'])
})

it('names enum members from their keys', () => {
  expect(namesOf({ 'class': 'a', 'IN_PROGRESS': 'b', '4K': 'c', 'a_b': 'x', 'aB': 'x', 'a b': 'x', '+': 'p' })).toEqual(['Class', 'InProgress', '_4K', 'AB', 'AB_x', 'AB_x_a$20$b', '_'])
})

it('names options from the label, else the code, and the earlier keeps a name', () => {
  const labels = { 'a': '4K', 'b': '青', 'a+': 'A+', 'a-': 'A-', 't': 'Template', 'darkRed': '???', 'c': 'Côte d\'Ivoire' }
  expect(namesOf(Object.entries(labels).map(([key, label]) => ({ key, label })))).toEqual(['_4K', '青', 'A', 'A_a_', 'Template_t', 'DarkRed', 'CôteDIvoire'])
  expect(namesOf([{ id: 5 }, { id: -5 }])).toEqual(['_5', '_5__5'])
})

it('gives each of several that clash a name that no addition changes', () => {
  const sureNames = (...keys) => modelOf({ x: keys.map(key => ({ key, label: 'Georgia' })) }).literals[0].members.map(({ name, bareName }) => [name, bareName])
  expect(sureNames('GE', 'US-GA')).toEqual([['Georgia_GE', 'Georgia'], ['Georgia_US_GA', undefined]])
  expect(sureNames('US-GA', 'GE')).toEqual([['Georgia_US_GA', 'Georgia'], ['Georgia_GE', undefined]])
  expect(sureNames('GE')).toEqual([['Georgia', undefined]])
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
  expect(memberNames(members).map(each => each.name).filter(name => !isValid(name))).toEqual([])
})
