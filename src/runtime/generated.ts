// All that generated code calls or names. A file that one release wrote must run with every later one.
export { createComposable, createLazyObject, nameOptions } from './app/composables'
export { createGuard } from './app/guard'
export { lazy } from './app/lazy'
export type {
  LtrlCongruentLiteral, LtrlConstantLiteral, LtrlEnumLiteral, LtrlTupleLiteral, UseCongruent, UseConstant, UseEnum,
  UseTuple, WithOptional,
} from './app/types'
export { createLiteral } from './core/literal/index'
