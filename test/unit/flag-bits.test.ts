import fc from 'fast-check'
import { ltrl, LtrlError, ltrlFlags } from 'nuxt-ltrl/core'
import { expect, it } from 'vitest'
import stored from '../released/bits-by-position.json' with { type: 'json' }
import { runs } from '../support/runs.ts'

const bitsOf = list => list.codes.map(code => [code, ltrlFlags(list).of(code).bits])

function unlessRefused(action) {
  try {
    return action()
  }
  catch (error) {
    if (!(error instanceof LtrlError)) throw error
  }
}

const SHAPES = {
  tuple: codes => codes,
  enum: codes => Object.fromEntries(codes.map((code, index) => [`Key${index}`, code])),
  congruent: codes => codes.map(value => ({ value })),
}
const codeLists = [fc.constantFrom(1, 2, 4, 8, 16, 2 ** 31, 2 ** 40), fc.integer({ min: -1, max: 12 }), fc.constantFrom(...'abcdefg')]
  .flatMap(code => [fc.array, fc.uniqueArray].map(listOf => listOf(code, { minLength: 2, maxLength: 6 })))

it('appending a member, pick and omit never move the bits of a list that ltrlFlags accepts before and after', () => {
  const compared = new Set()
  const settings = fc.constantFrom(undefined, 'position', 'value', 'array')
  fc.assert(fc.property(fc.oneof(...codeLists), fc.constantFrom(...Object.keys(SHAPES)), settings, fc.nat(), (codes, shape, setting, choice) => {
    function listOf(own) {
      const flags = setting === 'array' ? [null, ...new Set(own)] : setting
      return ltrl({ $data: SHAPES[shape](own), stored: true, ...flags && { flags } })
    }
    const earlier = codes.slice(0, -1)
    const chosen = earlier.filter((_, index) => choice >> index & 1)
    const before = unlessRefused(() => new Map(bitsOf(listOf(earlier))))
    const changes = { append: () => listOf(codes), pick: () => listOf(earlier).pick(...chosen), omit: () => listOf(earlier).omit(...chosen) }

    for (const [name, change] of Object.entries(changes)) {
      const after = before && unlessRefused(() => bitsOf(change()).filter(([code]) => before.has(code)))
      if (!after) continue
      compared.add(`${name} ${setting}`)
      expect(after).toEqual(after.map(([code]) => [code, before.get(code)]))
    }
  }), runs(20270101, 3000))
  expect(compared.size).toBe(12)
})

it.each(stored)('bits that 0.1.0 to 0.6.0 stored by position read the same once the error is followed: $data $call', ({ data, call, bits }) => {
  const list = call ? ltrl(data)[call[0]](...call.slice(1)) : ltrl(data)
  let message
  expect(() => ltrlFlags(list)).toThrow(expect.toSatisfy(error => (message = error.message) && error.code === 'INVALID_FLAGS'))

  const pasted = call ? /pass (ltrl\(.*)/.exec(message)[1] : `ltrl({ $data: ${JSON.stringify(data)}, ${/by position.*`(flags: .*)`/.exec(message)[1]} })`
  const upgraded = new Function('ltrl', `return ${pasted}`)(ltrl)
  expect(bitsOf(upgraded)).toEqual(bits)
  expect(bits.map(([, bit]) => [...ltrlFlags(upgraded).from(bit)])).toEqual(bits.map(([code]) => [code]))
})
