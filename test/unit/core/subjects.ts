import { ltrl } from 'nuxt-ltrl/core'
import { samples } from './samples'

export const foo = ltrl(samples.foo)
export const flag = ltrl(samples.flag)
export const bar = ltrl(samples.bar)
export const steps = ltrl(samples.steps)
export const baz = ltrl(samples.baz)
export const qux = ltrl(samples.qux)
export const plans = ltrl(samples.plans)
export const fruit = ltrl(samples.fruit)
