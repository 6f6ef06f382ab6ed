// Each integration does nothing unless its tool is installed. To add or remove one, change these two functions.
import type { Nuxt } from '@nuxt/schema'
import type { Issue } from '../model/issue'
import type { Literal } from '../model/literal'
import type { Context } from '../nuxt/context'
import type { ReadCache } from '../sources/formats/reader'
import { addLabels, checkTranslations } from './i18n'
import { addIcons } from './icons'
import { addTailwindSource } from './tailwind'

export async function addIntegrations(context: Context): Promise<void> {
  await addLabels(context)
  addTailwindSource(context)
  addIcons(context)
}

/** Warnings, after each read. */
export function checkIntegrations(nuxt: Nuxt, literals: Literal[], cache: ReadCache): Promise<Issue[]> {
  return checkTranslations(nuxt, literals, cache)
}
