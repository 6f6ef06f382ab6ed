// The compiler's count of instantiations, which is the same on every machine.
import { expect, it } from 'vitest'
import { createApp, root } from '../support/app.ts'
import { countries } from '../support/lists.ts'
import { run } from '../support/process.ts'

const FLAGS = '--noEmit --strict --skipLibCheck --module preserve --target esnext --types node --extendedDiagnostics'.split(' ')
const app = createApp('type-cost')

async function instantiations(code) {
  app.write({ 'list.ts': `import { ltrl, type LtrlCongruentLiteral, type LtrlEnumLiteral, type LtrlTupleLiteral } from 'nuxt-ltrl/core'\n${code}` })
  const output = await run(process.execPath, [`${root}/node_modules/typescript/bin/tsc`, ...FLAGS, 'list.ts'], { cwd: app.dir })
  return Number(/Instantiations: +(\d+)/.exec(output)[1])
}

it('works out the rows of a long list only when one is read', async () => {
  const list = `type Data = readonly ${JSON.stringify(countries)}
    declare const list: LtrlCongruentLiteral<Data, Data[number]['key'], Data[number], 'key'>`
  const withRows = await instantiations(`${list}; list.options()`)
  expect(withRows - await instantiations(`${list}; list.label('DK')`)).toBeGreaterThan(5 * countries.length)
})

it('passes a new list for one of any kind at little cost', async () => {
  const calls = ['["a", "b"]', '{ A: "a", B: "b" }', '[{ key: "a" }, { key: "b" }]'].flatMap(data =>
    ['', '.withFields({ a: { n: 1 }, b: { n: 2 } })'].flatMap(fields =>
      ['', '.pick("a")', '.omit("a")', '.withFallback()'].map(last => `show(ltrl(${data})${fields}${last})`)))
  const show = `declare function show(list:
    LtrlTupleLiteral<any, any, any, any, any> | LtrlEnumLiteral<any, any, any, any, any, any> | LtrlCongruentLiteral<any, any, any, any, any, any, any>): void`
  expect(await instantiations([show, ...calls].join('\n'))).toBeLessThan(500_000)
})
