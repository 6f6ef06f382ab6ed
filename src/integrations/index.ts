// Each integration does nothing unless its tool is installed.
import type { Context } from '../nuxt/context'
import { addLabels } from './i18n'
import { addIcons } from './icons'
import { addTailwindSource } from './tailwind'
import { addUnoSource } from './unocss'

export async function addIntegrations(context: Context): Promise<void> {
  await addLabels(context)
  addTailwindSource(context)
  addUnoSource(context)
  addIcons(context)
}
