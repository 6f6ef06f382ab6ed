// The server bundles some of the app's files too, such as app.config and the locale scripts of @nuxtjs/i18n.
import { readFileSync } from 'node:fs'
import { getLayerDirectories } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { isAbsolute, join, normalize } from 'pathe'
import { MagicString } from 'vue/compiler-sfc'
import { quote } from '../codegen/json'
import { attempt } from '../host/attempt'
import { addServerBuildPlugin, extendNitro, isInLayer } from '../host/kit'
import { findReferences, parseScript, topLevelNames } from '../host/parse-script'
import { lazy } from '../runtime/lazy'
import { findImports } from '../sources/formats/imports'
import type { Context } from './context'

/** Every script of the project is the app's, but for those in `server/` and `shared/` that no app.config imports. */
function trackAppFiles(nuxt: Nuxt): (file: string) => boolean {
  const serverDirs = getLayerDirectories(nuxt).flatMap(({ server, shared }) => [server, shared])
  const otherDirs = [join(nuxt.options.buildDir, '/'), ...serverDirs]
  let getInAppConfig = (): string[] => []
  // Nuxt resolves the app before each hot update, and only the server's build needs the answer.
  nuxt.hook('app:resolve', ({ configs }) => {
    getInAppConfig = lazy(() => configs.flatMap(file => findImports(file, nuxt.options.alias).files))
  })

  return (file) => {
    if (!isAbsolute(file) || !/\.[cm]?[jt]s$/.test(file)) return false
    const isInProject = isInLayer(nuxt, file) || !file.includes('/node_modules/')
    return (isInProject && !otherDirs.some(dir => file.startsWith(dir))) || getInAppConfig().includes(file)
  }
}

/** Binds these names in those files as the app does, even where the server has no auto-imports or other ones. */
export function addAppImportsToServer({ nuxt, autoImports }: Context, names: string[]): void {
  const isAppFile = trackAppFiles(nuxt)
  const hasName = (code: string): boolean => names.some(name => code.includes(name))

  async function handler(code: string, id: string): Promise<object | undefined> {
    if (!isAppFile(normalize(id)) || !hasName(code)) return
    const program = parseScript(code)
    const missing = new Set(findReferences(program, new Set(names)).map(([name]) => name))
    for (const name of topLevelNames(program)) missing.delete(name)

    const imports = (await autoImports.list('app')).filter(({ as, type }) => missing.has(as!) && !type)
    const statements = imports.map(({ name, as, from }) => `import { ${name} as ${as} } from ${quote(from)};`)
    const output = new MagicString(code).prepend(statements.join(''))
    return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) }
  }

  /** In dev Nitro leaves plain JavaScript for Node to load, along with all that it imports. */
  function needsBundling(file: string): boolean {
    if (!/\.m?js$/.test(file) || !isAppFile(file)) return false
    const reached = attempt(() => [file, ...findImports(file, nuxt.options.alias).files]) ?? []
    return reached.some(each => hasName(readFileSync(each, 'utf8')))
  }

  // Before the server's own auto-imports.
  addServerBuildPlugin(nuxt, { name: 'nuxt-ltrl:app-files', transform: { order: 'pre', handler } })
  if (nuxt.options.dev) extendNitro(nuxt, config => void config.externals?.inline?.push(needsBundling))
}
