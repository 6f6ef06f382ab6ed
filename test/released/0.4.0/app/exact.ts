import { expectTypeOf } from 'expect-type'

expectTypeOf<LtrlCodeOf<'answer'>>().toEqualTypeOf<boolean>()
expectTypeOf<LtrlCodeOf<'http'>>().toEqualTypeOf<200 | 404>()
expectTypeOf<LtrlCountry>().toEqualTypeOf<'Denmark' | 'Norway'>()
expectTypeOf(LtrlAccess.Edit).toEqualTypeOf<3>()

export function narrow(size: LtrlCodeOf<'sizes'>, allowed: LtrlCodeOf<'sizes'>[], maybe: LtrlCodeOf<'sizes'> | null) {
  const some = useNuxtTuple('sizes').pick(...allowed)
  if (!some.has(size)) expectTypeOf(size).toEqualTypeOf<'s' | 'm' | 'l'>()
  if (!some.has(maybe)) expectTypeOf(maybe).toEqualTypeOf<'s' | 'm' | 'l' | null>()
  expectTypeOf(some.tryParse(maybe)).toEqualTypeOf<'s' | 'm' | 'l' | undefined>()
}
