// @nuxt/icon can bundle the icons that it finds in the app's files. Literals are not among those.
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import type { Nuxt } from '@nuxt/schema'
import { join } from 'pathe'
import type { Literal } from '../model/literal'
import { stringsOf } from './strings'
import type { Context } from '../nuxt/context'

interface IconOptions {
  provider?: string
  clientBundle?: { scan?: unknown }
  customCollections?: { prefix: string }[]
}

/** @nuxt/icon is the app's to install, so its types may be absent. */
type HookIcons = (name: 'icon:clientBundleIcons', add: (icons: Set<string>) => void) => void

const ICON_NAME = /^(?:i-([a-z\d-]+)|(?:i-)?([a-z\d-]+:[a-z\d-]+))$/

/** Each way to read the text as `collection:name`. A collection may have hyphens: `i-simple-icons-github`. */
function readingsOf(text: string): string[] {
  const [, dashed, exact] = ICON_NAME.exec(text) ?? []
  if (!dashed) return exact ? [exact] : []
  return [...dashed.matchAll(/-/g)].map(({ index }) => `${dashed.slice(0, index)}:${dashed.slice(index + 1)}`)
}

/** The icons in the literals that belong in the client bundle. None, unless the app relies on that bundle. */
function findIcons(nuxt: Nuxt, literals: Literal[]): string[] {
  const { provider, clientBundle, customCollections = [] } = (nuxt.options as { icon?: IconOptions }).icon || {}
  if (!clientBundle?.scan && provider !== 'none') return []

  const searchPaths = createRequire(`${nuxt.options.rootDir}/`).resolve.paths('@iconify/json') ?? []
  const isInstalled = (prefix: string): boolean => searchPaths.some(dir =>
    existsSync(join(dir, '@iconify-json', prefix)) || existsSync(join(dir, '@iconify/json/json', `${prefix}.json`)))
  const icons = stringsOf(literals).flatMap(readingsOf)
  const prefixOf = (icon: string): string => icon.split(':')[0]!
  const installed = [...new Set(icons.map(prefixOf))].filter(isInstalled)
  const known = new Set([...installed, ...customCollections.map(collection => collection.prefix)])
  return icons.filter(icon => known.has(prefixOf(icon)))
}

export function addIcons(context: Context): void {
  const { nuxt } = context
  const hook = nuxt.hook as unknown as HookIcons
  hook('icon:clientBundleIcons', icons => findIcons(nuxt, context.literals).forEach(icon => icons.add(icon)))
  context.restartRules.push((next) => {
    const bundled = new Set(findIcons(nuxt, context.literals))
    return findIcons(nuxt, next).some(icon => !bundled.has(icon))
  })
}
