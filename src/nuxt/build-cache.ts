// `experimental.buildCache` keeps each build as `<key>.tar` and `<key>.buildid`. Its key leaves most sources out.
import { createHash, randomUUID } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import type { Nuxt } from '@nuxt/schema'
import { join, relative } from 'pathe'
import { getBuildCacheDir, getLayers, getProgramOverrides } from '../host/internals'
import { addFile } from '../host/templates'
import type { Host } from './context'

const STAMP = 'nuxt-ltrl build stamp'

const hash = (text: string): string => createHash('sha256').update(text).digest('hex')

function filesIn(dir: string, extension: string): string[] {
  return existsSync(dir) ? readdirSync(dir).filter(name => name.endsWith(extension)).map(name => join(dir, name)) : []
}

/** Nuxt has taken the id of the cached build by now. If that build is gone, browsers need a new id to notice. */
function renewBuildId(nuxt: Nuxt, buildsDir: string): void {
  const isOfLostBuild = filesIn(buildsDir, '.buildid').some(file =>
    !existsSync(file.replace(/buildid$/, 'tar')) && readFileSync(file, 'utf8').trim() === nuxt.options.buildId)
  if (!isOfLostBuild) return
  const configs = [getProgramOverrides(nuxt), ...getLayers(nuxt).map(layer => layer.config)]
  const written = configs.map(config => config?.buildId).find(id => typeof id === 'string')
  nuxt.options.buildId = nuxt.options.runtimeConfig.app.buildId = written ?? randomUUID()
}

/**
 * Deletes this app's cached builds that have other literals. The apps of a workspace share the cache, so each build
 * gets a stamp that says whose it is.
 */
export function expireBuildCache({ nuxt, command }: Host, generatedDir: string, generatedCode: string[]): void {
  if (!nuxt.options.experimental.buildCache || command === 'dev' || command === 'prepare') return
  const owner = `${STAMP} ${hash(`${relative(nuxt.options.workspaceDir, nuxt.options.rootDir)}:${generatedDir}`)}`
  const stamp = `${owner} ${hash(generatedCode.join())}`
  addFile(`${generatedDir}/stamp.txt`, () => stamp)

  const buildsDir = join(getBuildCacheDir(nuxt), 'vue')
  for (const file of filesIn(buildsDir, '.tar')) {
    const build = readFileSync(file)
    if (build.includes(owner) && !build.includes(stamp)) rmSync(file)
  }
  renewBuildId(nuxt, buildsDir)
}
