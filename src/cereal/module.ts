import { addImports, addTypeTemplate, createResolver, defineNuxtModule } from '@nuxt/kit'
import type { NuxtModule } from '@nuxt/schema'
import { join } from 'pathe'
import { importPath } from '../codegen/file'
import { formatErrors } from '../model/issue'
import { expireBuildCache } from '../nuxt/build-cache'
import { refreshTypesInBuild } from '../nuxt/shared-types'
import { commandOf, refuseToBuild } from '../host/command'
import { getLayers, reloadOnEveryEdit } from '../host/internals'
import { yieldingImport } from '../host/auto-imports'
import { addFile } from '../host/templates'
import { requireSupportedNuxt, stop } from '../host/meta'
import { addPropTypes } from '../host/prop-types'
import type { Source } from '../sources/merge'
import { readConfigKey, readInlineOptions, readProgramOverrides } from '../sources/nuxt/config'
import { createReader } from '../sources/formats/reader'
import { functionsOf, printCerealDeclarations, printCerealModule } from './codegen'
import type { CerealConfig } from './config'
import { buildGroups } from './model'

const NAME = 'nuxt-ltrl/cereal'
const DIR = 'ltrl-cereal'

const module: NuxtModule<CerealConfig> = defineNuxtModule<CerealConfig>({
  meta: { name: NAME, configKey: 'cereal' },
  async setup(_, nuxt) {
    await requireSupportedNuxt(nuxt)
    const host = { nuxt, command: commandOf(nuxt) }
    if (host.command === 'preview') return refuseToBuild(nuxt, NAME)
    const reader = createReader(nuxt.options.rootDir, nuxt.options.alias)
    const sources: Source[] = []
    for (const layer of getLayers(nuxt).toReversed()) {
      sources.push(...await readConfigKey(nuxt, layer, 'cereal', reader), ...readInlineOptions(layer, NAME, reader))
    }
    await reloadOnEveryEdit(nuxt)
    const groups = buildGroups([...sources, ...readProgramOverrides(nuxt, 'cereal', reader)], reader)
    if (reader.errors.length) stop(formatErrors(reader.errors))

    const runtimeDir = createResolver(import.meta.url).resolve('../runtime')
    const dir = join(nuxt.options.buildDir, DIR)
    const code = printCerealModule(groups, runtimeDir)
    expireBuildCache(host, DIR, [code])
    addFile(`${DIR}/index.mjs`, () => code)
    const printTypes = (folder: string): string => printCerealDeclarations(groups, importPath(folder, runtimeDir))
    const types = addTypeTemplate({ filename: `${DIR}/index.d.ts`, getContents: () => printTypes(dir) })
    refreshTypesInBuild(host, DIR, folder => new Map([['index.d.ts', printTypes(folder)]]))
    addPropTypes(nuxt, [types.dst])
    addImports(groups.flatMap(functionsOf).map(([name]) => yieldingImport(name, join(dir, 'index'))))
    nuxt.options.build.transpile.push(runtimeDir)
  },
})

export default module
