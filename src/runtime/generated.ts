// All that generated code calls or names. An `output` file that one release wrote must run with every later one.
export { createComposable, createGuard, createLazyObject, nameOptions } from './app/composables'
export type * from './app/types.js'
export { createLiteral } from './core/literal/index'
export type { WithOptional } from './core/types/data'
export type { LtrlCongruentLiteral, LtrlConstantLiteral, LtrlEnumLiteral, LtrlTupleLiteral } from './core/types/literal'
export { lazy } from './lazy'
