import { expectTypeOf } from 'expect-type'
import type { LtrlCongruentLiteral, LtrlEnumLiteral, LtrlTupleLiteral, RowSettings } from 'nuxt-ltrl/core'

const status = useNuxtCongruent('status')
const level = useNuxtEnum('level')

expectTypeOf(level.get).toEqualTypeOf<(input: unknown) => { readonly value: 1 | 2, readonly label: string } | undefined>()
expectTypeOf(level.options).toEqualTypeOf<(settings?: RowSettings<{ value: 1 | 2, label: string }>) => { value: 1 | 2, label: string }[]>()
expectTypeOf(status.get('a')?.deprecated).toEqualTypeOf<true | undefined>()
expectTypeOf(status.toRecord(() => 0)).toEqualTypeOf<Record<'open' | 'billed', number>>()

export const some = (codes: (1 | 2)[]): LtrlEnumLiteral<Partial<LtrlEnum<'level'>>, 1 | 2> => level.pick(...codes)
export const loose = (codes: string[]): LtrlTupleLiteral<readonly string[]> => ltrl(codes)
export const either = (isAll: boolean) => (isAll ? status : status.pick('open')).options({ keep: 'billed' })
export const codesOf = <Data extends readonly unknown[], Code>(list: LtrlCongruentLiteral<Data, Code>): readonly Code[] => list.codes
expectTypeOf(codesOf(useNuxtCongruent('words'))).toEqualTypeOf<readonly ('of' | 'messages')[]>()
