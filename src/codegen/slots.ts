import type { Literal } from '../model/literal'
import { type Fields, isObject, type Json } from '../runtime/core/data'
import { printFile } from './file'
import { printJson, printValue, quote } from './json'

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

/** Merging drops `constructor` and `__proto__`. `$` and `__v_` keys mean something to Nuxt's schema and to Vue. */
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
    return { name, packed, value: packed ? printJson(data) : data }
  })
}

/** All of `runtimeConfig.public.ltrl`. */
export function slotValues(slots: Slot[]): Fields {
  return Object.fromEntries(slots.map(slot => [slot.name, slot.value]))
}

/** The server plugin that stops the server at start if its runtime config differs from the literals. */
export function printEnvGuard(slots: Slot[], configModule: string, runtimeDir: string): string {
  return printFile([
    `import { useRuntimeConfig } from ${quote(configModule)}`,
    `import { assertNoOverride } from ${quote(`${runtimeDir}/server/env-guard.js`)}`,
    `export default () => assertNoOverride(${printValue(slotValues(slots))}, useRuntimeConfig())`,
  ])
}
