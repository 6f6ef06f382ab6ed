import { expect, it } from 'vitest'
import { root } from '../support/app.ts'
import { attempt } from '../support/process.ts'

it('the type assertions in ./core hold for the built package', async () => {
  expect(await attempt(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'test/unit/core'], { cwd: root })).toEqual({ code: 0, output: '' })
})
