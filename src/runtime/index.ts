export { ltrlCodec } from './core/codec'
export { LtrlError, type LtrlErrorCode } from './core/error'
export { ltrlFlags, type LtrlFlags, type LtrlFlagSet } from './core/flags'
export { ltrl } from './core/ltrl'
export type { LtrlKind } from './core/meta'
export { ltrlMirror } from './core/mirror'
export type { LtrlCodec, LtrlCodecShape } from './core/types/codec'
export type { LtrlInput, LtrlLongForm, LtrlOf, LtrlSettings } from './core/types/input'
export type { LtrlCongruentLiteral, LtrlConstantLiteral, LtrlEnumLiteral, LtrlTupleLiteral } from './core/types/literal'

/** For the file that `ltrlOptions.output` writes, and not for use by hand. */
export * as generated from './generated'
