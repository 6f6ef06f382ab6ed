// The compiler's counts of its own work, which are the same on every machine.
import { expect, it } from 'vitest'
import { createApp, root } from '../support/app.ts'
import { countries, regions } from '../support/lists.ts'
import { run } from '../support/process.ts'

const FLAGS = '--noEmit --strict --skipLibCheck --module preserve --target esnext --types node --extendedDiagnostics'.split(' ')
const app = createApp('type-cost')

async function count(what, code) {
  app.write({ 'list.ts': `import { ltrl, type LtrlCongruentLiteral, type LtrlEnumLiteral, type LtrlList, type LtrlTupleLiteral } from 'nuxt-ltrl/core'\n${code}` })
  const output = await run(process.execPath, [`${root}/node_modules/typescript/bin/tsc`, ...FLAGS, 'list.ts'], { cwd: app.dir })
  return Number(new RegExp(`${what}: +(\\d+)`).exec(output)[1])
}

const instantiations = code => count('Instantiations', code)

it('works out the rows of a long list only when one is read', async () => {
  const list = `type Data = readonly ${JSON.stringify(countries)}
    declare const list: LtrlCongruentLiteral<Data, Data[number]['key'], Data[number], 'key'>`
  const withRows = await instantiations(`${list}; list.options()`)
  expect(withRows - await instantiations(`${list}; list.label('DK')`)).toBeGreaterThan(5 * countries.length)
})

it('makes no type for each code when a long list is passed for an `LtrlList`', async () => {
  const list = `type Data = readonly ${JSON.stringify(regions)}
    declare const list: LtrlCongruentLiteral<Data, Data[number]['key'], Data[number], 'key'>
    declare function show<Code>(list: LtrlList<Code, { tone?: string }>): void
    list.row('AD-02')`
  expect(await count('Types', `${list}; show(list)`) - await count('Types', list)).toBeLessThan(regions.length / 5)
})

it('passes a new list for one of any kind at little cost', async () => {
  const calls = ['["a", "b"]', '{ A: "a", B: "b" }', '[{ key: "a" }, { key: "b" }]'].flatMap(data =>
    ['', '.withFields({ a: { n: 1 }, b: { n: 2 } })'].flatMap(fields =>
      ['', '.pick("a")', '.omit("a")', '.withFallback()'].map(last => `show(ltrl(${data})${fields}${last})`)))
  const show = `declare function show(list:
    LtrlTupleLiteral<any, any, any, any, any> | LtrlEnumLiteral<any, any, any, any, any, any> | LtrlCongruentLiteral<any, any, any, any, any, any, any>): void`
  expect(await instantiations([show, ...calls].join('\n'))).toBeLessThan(500_000)
})

it('works on `withFields` in step with the list, up to 2,000 codes', async () => {
  async function perCode(length) {
    const codes = regions.slice(0, length).map(({ key }) => key)
    const fields = Object.fromEntries(codes.map((code, rank) => [code, { label: code, tone: `tone${rank % 7}`, rank }]))
    const list = `const list = ltrl(${JSON.stringify(codes)})`
    const uses = `const shown = list.withFields(${JSON.stringify(fields)}).withFallback({ tone: 'none' })
      const any: LtrlList<string, { tone: string }> = shown
      shown.row('AD-02').tone, shown.options()[0]?.rank`
    return (await instantiations(`${list}\n${uses}`) - await instantiations(list)) / length
  }
  expect(await perCode(2000)).toBeLessThanOrEqual(await perCode(200))
})
