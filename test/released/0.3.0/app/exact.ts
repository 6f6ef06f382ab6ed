import { expectTypeOf } from 'expect-type'
import type { LtrlCongruentLiteral, LtrlEnumLiteral, LtrlOf, LtrlTupleLiteral } from 'nuxt-ltrl/core'

expectTypeOf(LtrlShopOpen).toEqualTypeOf<false>()
expectTypeOf(LtrlSizes).toEqualTypeOf<readonly ['s', 'm', 'l']>()
expectTypeOf(LtrlUpload).toEqualTypeOf<{ readonly maxMb: 5, readonly types: readonly ['png'] }>()
expectTypeOf(LtrlState.Settled).toEqualTypeOf<1>()
expectTypeOf<LtrlAccess>().toEqualTypeOf<0 | 1 | 2 | 4 | 7>()
expectTypeOf(LtrlRegion.Georgia_GE.iso).toEqualTypeOf<'GE'>()
expectTypeOf(useNuxtEnum('state').keyOf(1)).toEqualTypeOf<'Paid' | 'Settled'>()
expectTypeOf(useNuxtConstant('upload').clone({ exact: true })).toEqualTypeOf<{ maxMb: 5, types: ['png'] }>()
expectTypeOf([...useNuxtCongruent('status')].map(option => option.disabled)).toEqualTypeOf<(true | undefined)[]>()

export function narrow(size: LtrlCodeOf<'sizes'> | 'xl') {
  if (useNuxtTuple('sizes').has(size)) expectTypeOf(size).toEqualTypeOf<'s' | 'm' | 'l'>()
  else expectTypeOf(size).toEqualTypeOf<'xl'>()
  if (!useNuxtTuple('sizes').pick('s', 'm').has(size)) expectTypeOf(size).toEqualTypeOf<'l' | 'xl'>()
  if (!useNuxtTuple('sizes').omit('s').eval(size)) expectTypeOf(size).toEqualTypeOf<'s' | 'xl'>()
}

export const small: LtrlTupleLiteral<readonly ['s']> = useNuxtTuple('sizes').pick('s')
export const state: LtrlEnumLiteral<LtrlEnum<'state'>> = useNuxtEnum('state')
export const regions: LtrlCongruentLiteral<LtrlCongruent<'region'>, LtrlCodeOf<'region'>, LtrlCongruentItem<'region'>, 'iso'> = useNuxtCongruent('region')
export const own: LtrlOf<readonly ['a']> = ltrl(['a'])

export function codesOf<Data extends readonly string[]>(list: LtrlTupleLiteral<Data>, inputs: unknown[]): Data[number][] {
  return inputs.filter(list.has)
}
