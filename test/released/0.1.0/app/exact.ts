import { expectTypeOf } from 'expect-type'
import type { LtrlCongruentLiteral, LtrlEnumLiteral, LtrlFlagSet, LtrlOf, LtrlTupleLiteral } from 'nuxt-ltrl/core'
import type * as explicit from '#ltrl'

type Monthly = { readonly key: 1, readonly label: 'Monthly', readonly icon: null }
type Sunday = { readonly key: 'Sunday', readonly value: 0, readonly label: 'Sun' }

expectTypeOf<LtrlOpen>().toEqualTypeOf<false>()
expectTypeOf<LtrlSizes>().toEqualTypeOf<readonly ['s', 'm', 'xl']>()
expectTypeOf<explicit.LtrlRole>().toEqualTypeOf<'READER' | 'CHIEF'>()
expectTypeOf(LtrlRole).toEqualTypeOf<{ readonly Reader: 'READER', readonly InChief: 'CHIEF' }>()
expectTypeOf<LtrlRole.InChief>().toEqualTypeOf<'CHIEF'>()
expectTypeOf<LtrlPlan.Monthly>().toEqualTypeOf<Monthly>()
expectTypeOf<LtrlCongruentItem<'plan'>>().toEqualTypeOf<Monthly | LtrlPlan._4KYearly | LtrlPlan.Template_0>()
expectTypeOf<LtrlGroup.Template>().toEqualTypeOf<{ id: number, name: string }>()
expectTypeOf<LtrlGroup._1['name']>().toEqualTypeOf<'Admin'>()
expectTypeOf<LtrlDay.Sun>().toEqualTypeOf<Sunday>()
expectTypeOf<LtrlShipTo.Georgia_US_GA['key']>().toEqualTypeOf<'US-GA'>()
expectTypeOf<LtrlCodeOf<'day' | 'delay'>>().toEqualTypeOf<'Sunday' | 'Monday' | 0 | 7 | -1.5>()
expectTypeOf<LtrlEnumItem<'dollarEnum'>>().toEqualTypeOf<'$data' | 'code' | 'kind'>()
expectTypeOf<LtrlEnumValue<'byValue'>>().toEqualTypeOf<1 | 4 | 8>()
expectTypeOf<LtrlConstantKey>().toEqualTypeOf<'open' | 'stage'>()
expectTypeOf<LtrlValue<'providers'>>().toEqualTypeOf<LtrlTupleConfig['providers']>()
expectTypeOf<EnumValue<'tone'>>().toEqualTypeOf<'calm' | 'loud'>()

expectTypeOf(useNuxtCongruent('plan').resolve(1)).toEqualTypeOf<Monthly>()
expectTypeOf(useNuxtCongruent('plan').pick(1).value).toEqualTypeOf<readonly [Monthly]>()
expectTypeOf(useNuxtCongruent('group').options())
  .toEqualTypeOf<{ value: 1 | 2, label: string, name: 'Admin' | 'Guest' }[]>()
expectTypeOf(ltrl({ $data: 'a', kind: 'constant' }).kind).toEqualTypeOf<'enum'>()
expectTypeOf(ltrl({ $data: { a: 1 }, label: { a: 2 } }).codes[0]).toEqualTypeOf<'$data' | 'label'>()

export const plan: LtrlCongruentLiteral<LtrlCongruent<'plan'>> = useNuxtCongruent('plan')
export const role: LtrlEnumLiteral<LtrlEnum<'role'>> = useNuxtEnum('role')
export const sizes: LtrlTupleLiteral<LtrlTuple<'sizes'>> = useNuxtLtrl('sizes')
export const own: LtrlOf<readonly [{ readonly id: 'a' }]> = ltrl([{ id: 'a' }])
export const set: LtrlFlagSet<LtrlTupleItem<'rights'>> = ltrlFlags(useNuxtTuple('rights')).of('read')
