import { hasNuxtModule } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { join } from 'pathe'
import { LABELS, printLabelFiles } from '../../codegen/labels'
import { yieldingImport } from '../../host/auto-imports'
import { addFile } from '../../host/templates'
import type { Issue } from '../../model/issue'
import type { Literal } from '../../model/literal'
import { type Context, GENERATED_DIR } from '../../nuxt/context'
import { createReader, type ReadCache } from '../../sources/formats/reader'
import { findKeyLikeLabels, findTranslationGaps } from './gaps'
import { I18N, readLocales } from './locales'

export async function addLabels({ nuxt, runtimeDir, generatedDir, autoImports }: Context): Promise<void> {
  if (!hasNuxtModule(I18N, nuxt)) return
  for (const [name, text] of printLabelFiles(runtimeDir, generatedDir)) addFile(`${GENERATED_DIR}/${name}`, () => text)
  await autoImports.add([yieldingImport(LABELS.name, join(generatedDir, 'labels'))])
}

export async function checkTranslations(nuxt: Nuxt, literals: Literal[], cache: ReadCache): Promise<Issue[]> {
  if (!hasNuxtModule(I18N, nuxt)) return []
  // This reader's errors are ignored, since it is for @nuxtjs/i18n to judge a locale file.
  const reader = createReader(nuxt.options.rootDir, {}, cache)
  const hasOwnKeys = literals.some(literal => literal.meta.messages || findKeyLikeLabels(literal).length > 0)
  return findTranslationGaps(literals, await readLocales(nuxt, reader, hasOwnKeys))
}
