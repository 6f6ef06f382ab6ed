import { existsSync } from 'node:fs'
import type { Nuxt } from '@nuxt/schema'
import { resolve } from 'pathe'
import type { Issue } from '../model/issue'
import { isStored, type Literal } from '../model/literal'
import { buildModel, type Model } from '../model/model'
import { readEntries } from '../sources'
import type { Changes } from '../host/changes'
import { createReader, type ReadCache } from '../sources/formats/reader'
import { differsFromProduction, findHiddenDifferences } from '../sources/nuxt/environments'
import { findUncastProps } from './boolean-props'
import type { Run } from './context'
import { guardStoredCodes, type Production } from './lock'
import { lockPath } from './lock-file'
import { checkOutputIsOurs } from './output'

export interface Reading extends Model {
  changes: Changes
  usesNuxtConfig: boolean
  /** Production's literals, which the lock and the `output` file hold. Absent when this run can't work them out. */
  committed?: Literal[]
}

type MoreChecks = (nuxt: Nuxt, literals: Literal[], cache: ReadCache) => Promise<Issue[]>

/** Returns a function that reads and checks every source. In dev it is called after each edit. */
export function createRead(run: Run, configErrors: Issue[], checkMore: MoreChecks): () => Promise<Reading> {
  const { nuxt, command, settings } = run
  const cache: ReadCache = new Map()

  async function readModel(asProduction: boolean): Promise<Reading> {
    const reader = createReader(nuxt.options.rootDir, nuxt.options.alias, cache)
    const warnsIfNone = command === 'build'
    const { entries, usesNuxtConfig } = await readEntries(nuxt, reader, { asProduction, warnsIfNone })
    const model = buildModel(entries)
    model.errors.unshift(...reader.errors)
    model.warnings.unshift(...reader.warnings)
    return { ...model, changes: reader.changes, usesNuxtConfig }
  }

  async function readProduction(model: Reading): Promise<Production> {
    const isStoring = model.literals.some(each => [each, ...each.replaced].some(entry => isStored(entry.settings)))
    if (!isStoring && !settings.output && !existsSync(lockPath(nuxt))) return { ...model, isWhole: true }

    const production = differsFromProduction(nuxt) ? await readModel(true) : model
    if (production !== model) model.changes.include(production.changes)
    // An entry may be valid only in production, for instance if it reads a variable. That must not stop other runs.
    const doubts = [...production.errors, ...findHiddenDifferences(nuxt, production.literals)]
    const consequence = 'So this run can\'t tell production\'s literals, and writes no lock or output file.'
    model.warnings.push(...doubts.map(doubt => ({ ...doubt, message: `${doubt.message} ${consequence}` })))
    return { literals: production.literals, isWhole: !doubts.length }
  }

  return async () => {
    const model = await readModel(false)
    const outputErrors = settings.output ? checkOutputIsOurs(nuxt, settings.output) : []
    if (outputErrors.length) model.changes.watchFile(resolve(nuxt.options.rootDir, settings.output!))
    model.errors.unshift(...configErrors, ...outputErrors)
    model.changes.watchFile(lockPath(nuxt))

    if (!model.errors.length) {
      const production = await readProduction(model)
      guardStoredCodes(run, model, production)
      if (!model.errors.length && production.isWhole) model.committed = production.literals
    }
    model.warnings.push(...findUncastProps(nuxt, model.literals), ...await checkMore(nuxt, model.literals, cache))
    return model
  }
}
