import { expect, it } from 'vitest'
import { createImportRewriter } from '../../src/nuxt/rewrite-imports.ts'
import { modelOf } from '../support/model.ts'

const rewriter = createImportRewriter(modelOf({ bar: ['a'], baz: { a: 'A' } }).literals, '/gen')

/** The generated files that the code imports afterwards, and the rest of the code. */
function rewrite(names, body) {
  const code = `import { ${names} } from '#ltrl'\n${body}`
  const [imports, ...rest] = rewriter(code).toString().split('\n')
  return [[...imports.matchAll(/\/gen\/(.*?)\.mjs/g)].map(match => match[1]).join(), rest.join('\n')]
}

it.each([
  ['useNuxtTuple', 'useNuxtTuple("bar")', '__ltrl_0("bar")'],
  ['useNuxtLtrl as use', 'use(`bar`).value', '__ltrl_0(`bar`).value'],
  ['useNuxtTuple', '_unref(useNuxtTuple)("bar")', '_unref(__ltrl_0)("bar")'],
  ['useNuxtTuple as use', '("use" in _ctx ? _ctx.use : __unimport_unref_(use))("bar")', '("use" in _ctx ? _ctx.use : __unimport_unref_(__ltrl_0))("bar")'],
  ['useNuxtTuple as use', 'use("bar"); function f(use) { use("bar") } { use("bar"); function use() {} } a.use("bar")', '__ltrl_0("bar"); function f(use) { use("bar") } { use("bar"); function use() {} } a.use("bar")'],
])('a fixed key needs that literal alone: %s in %s', (names, body, rewritten) => {
  expect(rewrite(names, body)).toEqual(['literal-0', rewritten])
})

it.each([
  'use(key)', 'use(`b${a}`)', 'use("baz")', 'use("nope")', 'keys.map(use)', 'wrap(use)("bar")', 'export { use }', 'export default { use }', 'const { a = use } = b',
])('%s keeps the composable', (body) => {
  expect(rewrite('useNuxtTuple as use', body)).toEqual(['composables', body])
})

it('useLtrlLabels with a fixed key needs that literal alone too', () => {
  expect(rewrite('useLtrlLabels as use', 'use("bar")')).toEqual(['literal-0,with-labels', '__useLtrlLabels(__ltrl_0)("bar")'])
  expect(rewrite('useLtrlLabels as use', 'use(key)')).toEqual(['labels', 'use(key)'])
})

it('useLtrlLabels with a getter that is written in the call needs no literal', () => {
  expect(rewrite('useLtrlLabels as use', 'use(() => props.list)')).toEqual(['with-labels', '__useLtrlLabels()(() => props.list)'])
  expect(rewrite('useLtrlLabels as use', 'use(function () { return list })')[0]).toBe('with-labels')
})

it('enum values and guards come from their own files', () => {
  expect(rewrite('LtrlBaz, isLtrlKey, useNuxtEnum', 'isLtrlKey(LtrlBaz.A)')[0]).toBe('guards,names-1')
})
