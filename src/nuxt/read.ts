import type { Nuxt } from '@nuxt/schema'
import { resolve } from 'pathe'
import type { Issue } from '../model/issue'
import { buildModel, type Model } from '../model/model'
import type { LtrlOptions } from '../settings'
import { readEntries } from '../sources'
import type { Changes } from '../sources/formats/changes'
import { createReader, type ReadCache } from '../sources/formats/reader'
import { checkTranslations } from './i18n'
import { guardStoredCodes, lockPath } from './lock'
import { checkOutputIsOurs } from './output'

export interface Reading extends Model {
  changes: Changes
}

/** Returns a function that reads and checks every source. In dev it is called after each edit. */
export function createRead(nuxt: Nuxt, settings: LtrlOptions, configErrors: Issue[]): () => Promise<Reading> {
  const cache: ReadCache = new Map()

  return async () => {
    const reader = createReader(nuxt.options.rootDir, nuxt.options.alias, cache)
    const model = buildModel(await readEntries(nuxt, reader))
    const outputErrors = settings.output ? checkOutputIsOurs(nuxt, settings.output) : []
    if (outputErrors.length) reader.changes.watchFile(resolve(nuxt.options.rootDir, settings.output!))
    model.errors.unshift(...configErrors, ...reader.errors, ...outputErrors)

    reader.changes.watchFile(lockPath(nuxt))
    guardStoredCodes(nuxt, model)
    model.warnings.push(...await checkTranslations(nuxt, model.literals, cache))
    return { ...model, changes: reader.changes }
  }
}
