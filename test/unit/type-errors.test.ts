// What the compiler says of a mistake: the text, its length and its line.
import { describe, expect, it } from 'vitest'
import { typeErrorsOf } from '../support/type-errors.ts'

describe('eval on a congruent', () => {
  const LIST = 'const list = ltrl([{ key: "low" }, { key: "high" }])\ntype Option = typeof list.value[number]\n'

  it.each(['list.eval("low")', 'list.eval("" as string)', 'list.eval(1 as number | null)', 'list.eval(true)', 'list.pick(...list.codes).eval("low")', 'list.codes.filter(list.eval)'])('%s points to `has`', (line) => {
    expect(typeErrorsOf(LIST + line)).toEqual([{ line, message: expect.stringContaining('To test a code, use `has`') }])
  })

  it('still takes whatever may be an option, and narrows it', () => {
    expect(typeErrorsOf(`${LIST}
      const narrow = (a: unknown, b: string | Option, c: any, d: { key: string }): (Option | false)[] =>
        [list.eval(a) && a, list.eval(b) && b, list.eval(c) && c, list.eval(d) && d]
      const miss = (b: string | Option): string => list.eval(b) ? b.key : b
      const generic = <T>(input: T) => list.eval(input)`)).toEqual([])
  })
})
