import { defu } from 'defu'
import { inlineOptionsOf, type Layer } from '../host/internals'

/** Another module's options. As in Nuxt's kit, those inline in `modules` win over those under its key. */
export function optionsOf<Options>(moduleName: string, layers: Layer[], underKey: unknown): Options {
  const inline = layers.flatMap(layer => inlineOptionsOf(layer, moduleName)) as object[]
  return defu({}, ...inline, underKey || {}) as Options
}
