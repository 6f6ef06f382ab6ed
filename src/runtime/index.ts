export { ltrlCodec } from './core/codec'
export { LtrlError, type LtrlErrorCode } from './core/error'
export { ltrlFlags, type LtrlFlags, type LtrlFlagSet } from './core/flags'
export { ltrl } from './core/ltrl'
export type { LtrlKind } from './core/meta'
export { ltrlMirror } from './core/mirror'

// Most of these are helpers. An app with `declaration: true` must be able to name every type that a value can have.
// The builder adds no extension to an `export type *`, and `nodenext` needs one.
export type { StandardJSONSchemaV1, StandardSchemaV1, StandardTypedV1 } from '@standard-schema/spec'
export type * from './app/types.js'
export type { Fields, Json, Scalar } from './core/data'
export type * from './core/types/codec.js'
export type * from './core/types/data.js'
export type * from './core/types/given-fields.js'
export type * from './core/types/guard.js'
export type * from './core/types/input.js'
export type * from './core/types/list.js'
export type * from './core/types/literal.js'
export type * from './core/types/match.js'
export type * from './core/types/mistakes.js'
export type * from './core/types/narrow.js'
export type * from './core/types/rows.js'

/** For the file that `ltrlOptions.output` writes, and not for use by hand. */
export * as generated from './generated'
