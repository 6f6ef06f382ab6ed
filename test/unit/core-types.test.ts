import { expect, it } from 'vitest'
import { createApp, root } from '../support/app.ts'
import { countries } from '../support/lists.ts'
import { attempt, run } from '../support/process.ts'

const TSC = `${root}/node_modules/typescript/bin/tsc`

it('the type assertions in ./core hold for the built package', async () => {
  expect(await attempt(process.execPath, [TSC, '-p', 'test/unit/core'], { cwd: root })).toEqual({ code: 0, output: '' })
})

it('the compiler works out the rows of a long list only when one is read', async () => {
  const app = createApp('row-types')
  async function instantiations(call) {
    app.write({ 'list.ts': `import type { LtrlCongruentLiteral } from 'nuxt-ltrl/core'
      type Data = readonly ${JSON.stringify(countries)}
      declare const list: LtrlCongruentLiteral<Data, Data[number]['key'], Data[number], 'key'>
      list.${call}` })
    const flags = '--noEmit --strict --skipLibCheck --module preserve --target esnext --types node --extendedDiagnostics'.split(' ')
    const output = await run(process.execPath, [TSC, ...flags, 'list.ts'], { cwd: app.dir })
    return Number(/Instantiations: +(\d+)/.exec(output)[1])
  }
  expect(await instantiations('options()') - await instantiations('label("DK")')).toBeGreaterThan(5 * countries.length)
})
