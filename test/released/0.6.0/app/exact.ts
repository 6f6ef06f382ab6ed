import { expectTypeOf } from 'expect-type'
import type { LtrlCongruentLiteral, LtrlEnumLiteral, LtrlTupleLiteral } from 'nuxt-ltrl/core'

const status = useNuxtCongruent('status')
const access = useNuxtEnum('access')

expectTypeOf(status.get('a')?.badge).toEqualTypeOf<'blue' | 'amber' | undefined>()
expectTypeOf(status.withFallback({ badge: 'grey' }).get('a' as string).badge).toEqualTypeOf<'blue' | 'amber' | 'grey'>()
expectTypeOf(status.withFields({ open: { rank: 1 }, billed: {} }).options()[0]!.rank).toEqualTypeOf<1 | undefined>()
expectTypeOf(status.toRecord(() => 0)).toEqualTypeOf<Record<'open' | 'billed', number>>()

export const some = (codes: LtrlAccess[]): LtrlEnumLiteral<Partial<LtrlEnum<'access'>>, LtrlAccess> => access.pick(...codes)
export const loose = (codes: string[]): LtrlTupleLiteral<readonly string[]> => ltrl(codes)
export const either = (isAll: boolean) => (isAll ? status : status.pick('open')).options({ keep: 'billed' })
export const codesOf = <Data extends readonly unknown[], Code>(list: LtrlCongruentLiteral<Data, Code>): readonly Code[] => list.codes
expectTypeOf(codesOf(useNuxtCongruent('role'))).toEqualTypeOf<readonly ('ADMIN' | 'USER')[]>()

interface List<Code> {
  tryParse: (input: unknown) => Code | undefined
  options: (settings: { keep: unknown }) => { value: unknown }[]
}
export const asList: [List<'open' | 'billed'>, List<'open' | 'billed'>] = [status, status.withFallback()]
