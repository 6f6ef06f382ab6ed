import { createHash, randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import type { Nuxt } from '@nuxt/schema'
import { join } from 'pathe'
import { getBuildCacheDir, getLayers, isPreparing } from '../host/internals'

const hash = (text: string): string => createHash('sha256').update(text).digest('hex')

/** Nuxt has taken the id of the cached build by now, and browsers use it to notice a new one. */
function renewBuildId(nuxt: Nuxt, buildsDir: string): void {
  const idFiles = readdirSync(buildsDir).filter(name => name.endsWith('.buildid'))
  const isCached = idFiles.some(name => readFileSync(join(buildsDir, name), 'utf8').trim() === nuxt.options.buildId)
  if (!isCached || getLayers(nuxt).some(layer => layer.config.buildId)) return
  nuxt.options.buildId = nuxt.options.runtimeConfig.app.buildId = randomUUID()
}

/** Drops the builds that `experimental.buildCache` keeps when the generated code differs from theirs. */
export function expireBuildCache(nuxt: Nuxt, generatedDir: string, generatedCode: string): void {
  if (!nuxt.options.experimental.buildCache || nuxt.options.dev || isPreparing(nuxt)) return
  const cacheDir = getBuildCacheDir(nuxt)
  // The apps of a workspace share the cache.
  const marker = join(cacheDir, `${generatedDir}-${hash(nuxt.options.rootDir).slice(0, 16)}.hash`)
  const digest = hash(generatedCode)
  if (existsSync(marker) && readFileSync(marker, 'utf8') === digest) return

  const buildsDir = join(cacheDir, 'vue')
  mkdirSync(buildsDir, { recursive: true })
  renewBuildId(nuxt, buildsDir)
  rmSync(buildsDir, { recursive: true })
  writeFileSync(marker, digest)
}
