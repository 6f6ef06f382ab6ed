import { expectTypeOf } from 'expect-type'
import type { LtrlTupleLiteral } from 'nuxt-ltrl/core'

const status = useNuxtCongruent('status')

expectTypeOf(status.label).parameter(0).toEqualTypeOf<'open' | 'billed'>()
expectTypeOf(status.resolve('open').label).toEqualTypeOf<'Open'>()
expectTypeOf(useNuxtEnum('level').keyOf(2)).toEqualTypeOf<'High'>()
expectTypeOf<LtrlCodeOf<'commits'>>().toEqualTypeOf<'types'>()

export const states: LtrlTupleLiteral<readonly ['AK', 'AL']> = useNuxtTuple('uSStates')
export const loose = (codes: string[]): LtrlTupleLiteral<readonly string[]> => ltrl(codes)

// A row of `options()` is the caller's to change.
status.options()[0]!.label = 'Mine'
