export { ltrlCodec } from './core/codec'
export { LtrlError, type LtrlErrorCode } from './core/error'
export { ltrlFlags, type LtrlFlags, type LtrlFlagSet } from './core/flags'
export { ltrl } from './core/ltrl'
export type { LtrlKind } from './core/meta'
export { ltrlMirror } from './core/mirror'

// Most of these are helpers. An app with `declaration: true` must be able to name every type that a value can have.
export type { StandardJSONSchemaV1, StandardSchemaV1, StandardTypedV1 } from '@standard-schema/spec'
export type * from './app/types'
export type { Fields, Json, Scalar } from './core/data'
export type { Row, RowSettings } from './core/literal/labels'
export type * from './core/types/codec'
export type * from './core/types/data'
export type * from './core/types/guard'
export type * from './core/types/input'
export type * from './core/types/literal'
export type * from './core/types/match'
export type * from './core/types/narrow'
export type * from './core/types/well-formed'

/** For the file that `ltrlOptions.output` writes, and not for use by hand. */
export * as generated from './generated'
