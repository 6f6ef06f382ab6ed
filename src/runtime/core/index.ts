export { ltrlCodec } from './codec'
export { LtrlError, type LtrlErrorCode } from './error'
export { ltrlFlags, type LtrlFlags, type LtrlFlagSet } from './flags'
export { ltrl } from './ltrl'
export type { LtrlKind } from './meta'
export { ltrlMirror } from './mirror'
export type { LtrlCodec, LtrlCodecShape } from './types/codec'
export type { LtrlInput, LtrlLongForm, LtrlOf, LtrlSettings } from './types/input'
export type { LtrlCongruentLiteral, LtrlConstantLiteral, LtrlEnumLiteral, LtrlTupleLiteral } from './types/literal'

/** For the file that `ltrlOptions.output` writes, and not for use by hand. */
export * as generated from '../generated'
