import { snakeCase } from 'scule'
import type { Literal } from '../model/model'
import { copy, isObject, type Json } from '../runtime/core/data'
import { printFile } from './file'
import { printJson, printValue, quote } from './value'

/** Where a literal stands in `runtimeConfig.public.ltrl`. */
export interface Slot {
  name: string
  /** Whether it stands as JSON text, because Nuxt would change it as plain data. */
  packed: boolean
  value: Json
}

/** Nitro expands `{{NAME}}` and replaces the likes of `typeof window`. Half a surrogate pair can't be sent as UTF-8. */
function isPlainText(text: string): boolean {
  return !/\{\{|typeof window|process\.\w|import[._]meta|globalThis\.|\p{Surrogate}/u.test(text)
}

/** Merging drops `constructor` and `__proto__`; `$` and `__v_` keys mean something to Nuxt's schema reader and to Vue. */
function isPlainKey(key: string): boolean {
  return isPlainText(key) && !(key in Object.prototype) && !/^(?:\$|__)/.test(key)
}

/** Nuxt turns `null` into `''`, and JSON drops the sign of `-0`. */
function survives(value: Json): boolean {
  if (typeof value === 'string') return isPlainText(value)
  if (Array.isArray(value)) return value.every(survives)
  if (isObject(value)) return Object.entries(value).every(([key, item]) => isPlainKey(key) && survives(item as Json))
  return value !== null && !Object.is(value, -0)
}

export function assignSlots(literals: Literal[]): Slot[] {
  const keys = new Set(literals.map(literal => literal.key))
  return literals.map(({ key, data }, index) => {
    let name = key
    if (!isPlainKey(key)) {
      name = `literal${index}`
      while (keys.has(name)) name += '_'
    }
    const packed = !survives(data)
    return { name, packed, value: packed ? printJson(data) : copy(data) }
  })
}

/** The Nitro plugin that stops the server when a variable would replace a slot. */
export function printEnvGuard(slots: Slot[], envPrefix: string, runtimeDir: string): string {
  const names = slots.map(({ name }) => snakeCase<string>(`public_ltrl_${name}`).toUpperCase())
  return printFile([
    `import { assertNoOverride } from ${quote(`${runtimeDir}/server/env-guard.js`)}`,
    `export default () => assertNoOverride(${printValue({ prefixes: ['NITRO_', envPrefix], names })})`,
  ])
}
