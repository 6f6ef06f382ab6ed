import { expect, it } from 'vitest'
import { root } from '../support/app.ts'
import { run } from '../support/process.ts'

const SCRIPT = `import { ltrl } from 'nuxt-ltrl/core'
  const list = ltrl(Array.from({ length: 100 }, (_, key) => ({ key, label: 'Row ' + key })))
  const heap = () => (gc(), process.memoryUsage().heapUsed)
  const before = heap()
  // A query string gives any name, and an array where one is repeated.
  const found = Array.from({ length: 20_000 }, (_, index) => [list.findBy('field' + index, 'x'), list.findBy(['label'], 'Row 7')?.key].join())
  const answers = [...new Set(found.splice(0))]
  console.log(JSON.stringify({ answers, grewByMb: Math.round((heap() - before) / 1e6), size: list.size }))`

it('findBy keeps nothing for a name that is no field', async () => {
  const output = await run(process.execPath, ['--expose-gc', '--input-type=module', '--eval', SCRIPT], { cwd: root })
  expect(JSON.parse(output)).toEqual({ answers: [',7'], grewByMb: 0, size: 100 })
})
