import { expectTypeOf } from 'expect-type'
import type { LtrlLongForm, LtrlSettings } from 'nuxt-ltrl/core'

expectTypeOf(LtrlStatus.Open).toEqualTypeOf<{ readonly key: 'open', readonly label: 'Open' }>()
expectTypeOf(LtrlDay.Sunday.value).toEqualTypeOf<0>()
expectTypeOf(LtrlRegion.Georgia.iso).toEqualTypeOf<'GE'>()
expectTypeOf<LtrlRegion.Georgia_US_GA['iso']>().toEqualTypeOf<'US-GA'>()
expectTypeOf<LtrlLevel>().toEqualTypeOf<0 | 1>()
expectTypeOf<LtrlCodeOf<'answer'>>().toEqualTypeOf<boolean>()
expectTypeOf<LtrlCongruentItem<'menu'>['badge']>().toEqualTypeOf<4 | undefined>()
expectTypeOf<LtrlUpload>().toEqualTypeOf<{ readonly maxMb: 5, readonly types: readonly ['png'] }>()
expectTypeOf(useNuxtConstant('upload').clone()).toEqualTypeOf<{ maxMb: number, types: string[] }>()
expectTypeOf(useNuxtCongruent('status').parse('draft')).toEqualTypeOf<'open' | 'paid'>()
expectTypeOf(useNuxtCongruent('status').resolve('open')).toEqualTypeOf<LtrlStatus.Open>()
expectTypeOf(useLtrlLabels('status').label).toEqualTypeOf<(code: 'open' | 'paid') => string>()
expectTypeOf(useLtrlLabels('menu').options())
  .toEqualTypeOf<{ value: '/' | '/inbox', label: string, to: '/' | '/inbox', badge?: 4 }[]>()

const settings: LtrlSettings = { flags: ['a', null], renamed: [{ from: 'b', to: 'a' }] }
export const longForm: LtrlLongForm = { $data: ['a'], ...settings }
