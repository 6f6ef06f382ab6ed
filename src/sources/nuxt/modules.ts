// Entries that come from other modules, and from this module's inline options.
import type { ModuleDependencyMeta, Nuxt } from '@nuxt/schema'
import { isPlain } from '../../runtime/core/data'
import type { Source } from '../merge'
import { inlineOptionsOf } from './config'
import type { Reader } from '../formats/reader'
import { isSame, writableCopy } from '../merge/unchecked'

type Entries = Record<string, unknown>

export const MODULE_NAME = 'nuxt-ltrl'

const beforeModules = new WeakMap<Nuxt, Entries>()
const inlineOptions = new WeakMap<Nuxt, unknown[]>()

function currentEntries(nuxt: Nuxt): Entries {
  const { ltrl } = nuxt.options as { ltrl?: unknown }
  return isPlain(ltrl) ? ltrl : {}
}

/** Copies `nuxt.options.ltrl` before any module runs, to tell later what modules changed. */
export function noteEntriesBeforeModules(nuxt: Nuxt): void {
  if (!beforeModules.has(nuxt)) beforeModules.set(nuxt, writableCopy(currentEntries(nuxt)))
}

export function noteInlineOptions(nuxt: Nuxt, options: unknown): void {
  noteEntriesBeforeModules(nuxt)
  // `installModule` may hand over all of `nuxt.options.ltrl` along with what it was given.
  const current = currentEntries(nuxt)
  const own = isPlain(options) ? Object.fromEntries(Object.entries(options).filter(([key, value]) => value !== current[key])) : options
  inlineOptions.set(nuxt, [...inlineOptions.get(nuxt) ?? [], own])
}

/** What modules give: `defaults` go under every layer, and `overrides` over them. */
export async function readModuleEntries(nuxt: Nuxt, reader: Reader): Promise<Record<'defaults' | 'overrides', Source[]>> {
  const defaults: Source[] = []
  const overrides: Source[] = []
  for (const { module, meta } of nuxt.options._installedModules) {
    const dependencies = await module?.getModuleDependencies?.(nuxt) as Record<string, ModuleDependencyMeta | undefined> | undefined
    const name = `the module ${meta.name ?? meta.rawPath ?? 'without a name'}`
    defaults.push(...reader.toSources(name, dependencies?.[MODULE_NAME]?.defaults))
    overrides.push(...reader.toSources(name, dependencies?.[MODULE_NAME]?.overrides))
  }

  // Nuxt has merged those into the options already, so they are not changes.
  const declared = [...defaults, ...overrides].map(source => source.entries)
  const inLayers = nuxt.options._layers.map(layer => (layer.config as { ltrl?: unknown }).ltrl).filter(isPlain)
  const has = (key: string) => (entries: Entries): boolean => Object.hasOwn(entries, key)
  const before = beforeModules.get(nuxt) ?? {}
  const set = Object.entries(currentEntries(nuxt)).filter(([key]) => !declared.some(has(key)))
  const added = set.filter(([key]) => !inLayers.some(has(key)))
  const changed = set.filter(([key, value]) => inLayers.some(has(key)) && !isSame(before[key], value))

  const layerInline = nuxt.options._layers.flatMap(layer => inlineOptionsOf(layer, MODULE_NAME))
  const otherInline = (inlineOptions.get(nuxt) ?? []).filter(options => !layerInline.some(known => isSame(known, options)))
  return {
    defaults: [
      ...defaults,
      { name: 'another module', entries: Object.fromEntries(added) },
      ...otherInline.flatMap(options => reader.toSources('inline options', options)),
    ],
    overrides: [{ name: 'another module', entries: Object.fromEntries(changed) }, ...overrides],
  }
}
