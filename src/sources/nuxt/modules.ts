// What other modules give, and this module's inline options.
import type { ModuleDependencyMeta, Nuxt } from '@nuxt/schema'
import { getInstalledModules, getLayers, inlineOptionsOf } from '../../host/internals'
import { MODULE_NAME } from '../../host/meta'
import { isSame, writableCopy } from '../../model/unchecked'
import { isPlain } from '../../runtime/core/data'
import type { Reader } from '../formats/reader'
import type { Source } from '../merge'

type Entries = Record<string, unknown>

/** `defaults` go under every layer, and `overrides` over them. */
interface ModuleSources {
  defaults: Source[]
  overrides: Source[]
}

const beforeModules = new WeakMap<Nuxt, { entries: Entries, dir?: string }>()
const inlineOptions = new WeakMap<Nuxt, unknown[]>()

function currentEntries(nuxt: Nuxt): Entries {
  const { ltrl } = nuxt.options as { ltrl?: unknown }
  return isPlain(ltrl) ? ltrl : {}
}

/** Copies the options before any module runs, to tell later what modules changed. */
export function noteOptionsBeforeModules(nuxt: Nuxt): void {
  if (beforeModules.has(nuxt)) return
  beforeModules.set(nuxt, { entries: writableCopy(currentEntries(nuxt)), dir: nuxt.options.ltrlOptions?.dir })
}

export function noteInlineOptions(nuxt: Nuxt, options: unknown): void {
  noteOptionsBeforeModules(nuxt)
  // `installModule` may hand over all of `nuxt.options.ltrl` along with what it was given.
  const current = currentEntries(nuxt)
  const isOwn = ([key, value]: [string, unknown]): boolean => value !== current[key]
  const own = isPlain(options) ? Object.fromEntries(Object.entries(options).filter(isOwn)) : options
  inlineOptions.set(nuxt, [...inlineOptions.get(nuxt) ?? [], own])
}

export function dirSetByModule(nuxt: Nuxt): string | undefined {
  const dir = nuxt.options.ltrlOptions?.dir
  return typeof dir === 'string' && dir !== beforeModules.get(nuxt)?.dir ? dir : undefined
}

async function readModuleDependencies(nuxt: Nuxt, reader: Reader): Promise<ModuleSources> {
  const sources: ModuleSources = { defaults: [], overrides: [] }
  for (const { module, meta } of getInstalledModules(nuxt)) {
    const dependencies = await module?.getModuleDependencies?.(nuxt) as Record<string, ModuleDependencyMeta> | undefined
    const name = `the module ${meta.name ?? meta.rawPath ?? 'without a name'}`
    sources.defaults.push(...reader.toSources(name, dependencies?.[MODULE_NAME]?.defaults))
    sources.overrides.push(...reader.toSources(name, dependencies?.[MODULE_NAME]?.overrides))
  }
  return sources
}

/** Inline options that no layer lists, so another module passed them to `installModule`. */
function readInstallOptions(nuxt: Nuxt, reader: Reader): Source[] {
  const inLayers = getLayers(nuxt).flatMap(layer => inlineOptionsOf(layer, MODULE_NAME))
  return (inlineOptions.get(nuxt) ?? [])
    .filter(options => !inLayers.some(known => isSame(known, options)))
    .flatMap(options => reader.toSources('inline options', options))
}

/** `userEntries` are the `ltrl` keys of the layers, the .nuxtrc files and a program's overrides. */
export async function readModuleEntries(nuxt: Nuxt, userEntries: unknown[], reader: Reader): Promise<ModuleSources> {
  const { defaults, overrides } = await readModuleDependencies(nuxt, reader)
  const before = beforeModules.get(nuxt)?.entries ?? {}

  // Nuxt has merged the dependencies' entries into the options already, so they are not changes.
  const declared = new Set([...defaults, ...overrides].flatMap(({ entries }) => Object.keys(entries)))
  const isUsers = (key: string): boolean => userEntries.some(entries => isPlain(entries) && Object.hasOwn(entries, key))
  const current = Object.entries(currentEntries(nuxt)).filter(([key]) => !declared.has(key))
  const added = current.filter(([key]) => !isUsers(key))
  const changed = current.filter(([key, value]) => isUsers(key) && !isSame(before[key], value))

  const name = 'another module'
  const fromModule = (sources: Source[]): Source[] => sources.map(source => ({ ...source, isFromModule: true }))
  return {
    defaults: [
      ...fromModule([...defaults, { name, entries: Object.fromEntries(added) }]),
      ...readInstallOptions(nuxt, reader),
    ],
    overrides: fromModule([{ name, entries: Object.fromEntries(changed) }, ...overrides]),
  }
}
