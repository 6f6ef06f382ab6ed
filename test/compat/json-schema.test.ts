import { createRequire } from 'node:module'
import { join } from 'node:path'
import { ltrl } from 'nuxt-ltrl/core'
import { expect, it } from 'vitest'
import { root } from '../support/app.ts'

const requireExtra = createRequire(join(root, 'extras/'))
const target = 'openapi-3.0'

const status = ltrl({ $data: ['open', 'paid'], renamed: [{ from: 'draft', to: 'open' }] })
const retyped = ltrl({ $data: ['open'], renamed: [{ from: 1, to: 'open' }] })
const grid = ltrl({ $data: [[1, 2], [3]], kind: 'constant' })
const schemasOf = literal => ['input', 'output'].map(side => literal['~standard'].jsonSchema[side]({ target }))

it('`input` has the renamed codes that `validate` takes, and `output` has none', () => {
  expect(schemasOf(status)).toEqual([{ type: 'string', enum: ['open', 'paid', 'draft'] }, { type: 'string', enum: ['open', 'paid'] }])
  expect(schemasOf(retyped)).toEqual([{ enum: ['open', 1] }, { type: 'string', enum: ['open'] }])
  expect(schemasOf(status.pick('paid'))[0]).toEqual({ type: 'string', enum: ['paid'] })
})

it('every kind gives a schema that an OpenAPI 3.0 validator accepts', async () => {
  const validate = schema => requireExtra('@apidevtools/swagger-parser').validate({
    openapi: '3.0.3',
    info: { title: 'Test', version: '1' },
    paths: {},
    components: { schemas: { schema } },
  })
  const literals = [status, retyped, grid, ltrl(true), ltrl({ a: 1 }), ltrl({ $data: { a: null }, kind: 'constant' })]
  for (const schema of literals.flatMap(schemasOf)) await expect(validate(schema)).resolves.toBeDefined()
  // The specification's text asks for `items`. Its JSON Schema, which the validator uses, doesn't.
  expect(schemasOf(grid)[0]).toEqual({ type: 'array', items: {}, enum: [[[1, 2], [3]]] })
})
