import type { Literal } from '../model/literal'
import { copy, type Fields, isObject, type Json } from '../runtime/core/data'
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
    return { name, packed, value: packed ? printJson(data) : copy(data) }
  })
}

/** All of `runtimeConfig.public.ltrl`. */
export function slotValues(literals: Literal[]): Fields {
  return Object.fromEntries(assignSlots(literals).map(slot => [slot.name, slot.value]))
}

/** The server plugin that compares the resolved runtime config with the literals. */
export function printEnvGuard(literals: Literal[], configModule: string, runtimeDir: string): string {
  return printFile([
    `import { useRuntimeConfig } from ${quote(configModule)}`,
    `import { assertNoOverride } from ${quote(`${runtimeDir}/server/env-guard.js`)}`,
    `export default () => assertNoOverride(${printValue(slotValues(literals))}, useRuntimeConfig())`,
  ])
}

export const CONFIG_EVENT = 'nuxt-ltrl:runtime-config'

/** The dev plugin that gives an open page its new slots. It asks once too, as it may have loaded during an update. */
export function printConfigFollower(): string {
  return printFile([
    'import { defineNuxtPlugin } from "#app/nuxt"',
    'export default defineNuxtPlugin(({ $config, hook }) => {',
    `  import.meta.hot?.on("${CONFIG_EVENT}", slots => Object.assign($config.public.ltrl, slots))`,
    `  hook("app:suspense:resolve", () => import.meta.hot?.send("${CONFIG_EVENT}"))`,
    '})',
  ])
}
