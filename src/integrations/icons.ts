// @nuxt/icon can bundle the icons that it finds in the app's files. Literals are not among those.
// Only its newest versions share their scanner, so this finds names by the same rule, and a test compares the two.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import type { Nuxt } from '@nuxt/schema'
import { basename, join } from 'pathe'
import { getLayers } from '../host/internals'
import type { Literal } from '../model/literal'
import { type Context, derive } from '../nuxt/context'
import { optionsOf } from './options'
import { stringsOf } from './strings'

interface IconOptions {
  provider?: string | { server?: string, client?: string }
  clientBundle?: { scan?: boolean | { ignoreCollections?: string[] } }
  customCollections?: { prefix: string }[]
}

/** @nuxt/icon is the app's to install, so its types may be absent. */
type HookIcons = (name: 'icon:clientBundleIcons', add: (icons: Set<string>) => void) => void

/** The JSON file of each collection, by its prefix. A custom collection has no file. */
type Collections = Map<string, string | undefined>

const namesIn = (dir: string): string[] => existsSync(dir) ? readdirSync(dir) : []

function findInstalled(nuxt: Nuxt): [prefix: string, file: string][] {
  const roots = [nuxt.options.workspaceDir, ...getLayers(nuxt).map(layer => layer.root)]
  const moduleDirs = new Set(roots.flatMap(root => createRequire(`${root}/`).resolve.paths('@iconify/json') ?? []))
  return [...moduleDirs].flatMap((dir) => {
    const [single, all] = [join(dir, '@iconify-json'), join(dir, '@iconify/json/json')]
    return [
      ...namesIn(single).map((name): [string, string] => [name, join(single, name, 'icons.json')]),
      ...namesIn(all).map((name): [string, string] => [basename(name, '.json'), join(all, name)]),
    ].filter(([, file]) => existsSync(file))
  })
}

/** Returns no collections unless the app relies on the client bundle. */
function findCollections(nuxt: Nuxt): Collections {
  const options = optionsOf<IconOptions>('@nuxt/icon', getLayers(nuxt), (nuxt.options as { icon?: unknown }).icon)
  const { provider, clientBundle: { scan } = {}, customCollections = [] } = options
  const providers = typeof provider === 'object' ? Object.values(provider) : [provider]
  if (!scan && !providers.includes('none')) return new Map()

  const collections: Collections = new Map(findInstalled(nuxt))
  for (const { prefix } of customCollections) collections.set(prefix, undefined)
  if (typeof scan === 'object') scan.ignoreCollections?.forEach(prefix => collections.delete(prefix))
  return collections
}

function readIconNames(file: string): Set<string> {
  const { icons, aliases } = JSON.parse(readFileSync(file, 'utf8')) as Record<string, object | undefined>
  return new Set(Object.keys({ ...icons, ...aliases }))
}

function findIcons(literals: Literal[], collections: Collections): Set<string> {
  if (!collections.size) return new Set()
  // The longest first, so that `mdi-light-home` is not read as one of `mdi`.
  const prefixes = [...collections.keys()].toSorted((a, b) => b.length - a.length).join('|')
  const pattern = new RegExp(String.raw`(?<![\w-])(?:i-)?(${prefixes})[:-]([a-z\d]+(?:-[a-z\d]+)*)(?![\w-])`, 'g')
  const namesByFile = new Map<string, Set<string>>()

  /** Older versions stop the build on a name that they can't find, and `bi-weekly` reads like an icon. */
  function isIcon([text, prefix, name]: RegExpExecArray): boolean {
    const file = collections.get(prefix!)
    if (!file) return /^i-|:/.test(text)
    if (!namesByFile.has(file)) namesByFile.set(file, readIconNames(file))
    return namesByFile.get(file)!.has(name!)
  }

  const matches = [...stringsOf(literals).join('\n').matchAll(pattern)]
  return new Set(matches.filter(isIcon).map(([, prefix, name]) => `${prefix}:${name}`))
}

export function addIcons(context: Context): void {
  const collections = findCollections(context.nuxt)
  const iconsOf = derive(literals => findIcons(literals, collections))
  const hook = context.nuxt.hook as unknown as HookIcons
  hook('icon:clientBundleIcons', icons => iconsOf(context.literals).forEach(icon => icons.add(icon)))
  context.restartRules.push(next => [...iconsOf(next)].some(icon => !iconsOf(context.literals).has(icon)))
}
