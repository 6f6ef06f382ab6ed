// Tailwind 4 makes CSS for the classes that it finds in the app's folder. Literals are not in there.
import { existsSync, readFileSync } from 'node:fs'
import { addVitePlugin } from '@nuxt/kit'
import { dirname, join } from 'pathe'
import { importPath } from '../codegen/file'
import { quote } from '../codegen/json'
import { writeIfChanged } from '../host/write-file'
import type { Context } from '../nuxt/context'
import { stringsOf } from './strings'

type Resolve = (specifier: string, importer: string) => Promise<string | undefined>

const CSS_ID = /\.(?:css|pcss|postcss)(?:\?(?!raw|url)|&|$)/
const STRING_OR_COMMENT = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|\/\*.*?\*\//gs
const IMPORT_OR_UTILITIES = /@(?:import\s*["']([^"']+)["']|tailwind\s+utilities)([^;]*)/g
const SOURCE_NONE = /\bsource\(\s*none\s*\)/
/** How Vite and Tailwind find an imported style sheet. */
const CSS_RESOLUTION = { extensions: ['.css'], mainFields: ['style'], conditions: ['style'], preferRelative: true }

const withoutComments = (css: string): string => css.replace(STRING_OR_COMMENT, '$1')

/** Whether the imports lead to Tailwind's utilities, with no `source(none)` on the way to turn its scan off. */
async function scansForClasses(css: string, file: string, resolve: Resolve, seen = new Set([file])): Promise<boolean> {
  for (const [, specifier, modifiers] of withoutComments(css).matchAll(IMPORT_OR_UTILITIES)) {
    if (SOURCE_NONE.test(modifiers!)) continue
    if (!specifier) return true
    const imported = await resolve(specifier, file).catch(() => undefined)
    if (!imported || !existsSync(imported) || seen.has(imported)) continue
    if (await scansForClasses(readFileSync(imported, 'utf8'), imported, resolve, seen.add(imported))) return true
  }
  return false
}

/** The rule is added at the end, so that the file's source map still holds. The rule before it may lack a semicolon. */
function appendSource(css: string, source: string): string {
  const isClosed = /[;}]$/.test(withoutComments(css).trimEnd())
  return `${css}\n${isClosed ? '' : ';'}@source ${quote(source)};\n`
}

export function addTailwindSource(context: Context): void {
  /** Set only in an app that has Tailwind. */
  let resolve: Resolve | undefined
  // Tailwind reads this from disk, so each command has a file of its own.
  const strings = join(context.generatedDir, `strings-${context.command}.txt`)
  const writeStrings = (): void => writeIfChanged(strings, stringsOf(context.literals).join('\n'))
  context.phases.page.steps.push(() => {
    if (!resolve) return
    writeStrings()
    // Vite doesn't watch the build folder.
    context.getViteServer()?.watcher.emit('change', strings)
  })

  addVitePlugin({
    name: 'nuxt-ltrl:tailwind-source',
    configResolved(config) {
      const { plugins: postcss = [] } = Object(config.css.postcss) as { plugins?: { postcssPlugin?: string }[] }
      const names = [...config.plugins.map(plugin => plugin.name), ...postcss.map(plugin => plugin.postcssPlugin)]
      if (names.some(name => name?.startsWith('@tailwindcss/'))) resolve = config.createResolver(CSS_RESOLUTION)
    },
    // Tailwind 4.2 reloads the page when a file changes that only it reads. Here its style sheet changes instead.
    hotUpdate: {
      order: 'pre',
      handler({ file, modules }) {
        if (!resolve || (file !== strings && !context.sourceFiles.has(file))) return
        return modules.flatMap(module => module.type === 'asset' || !module.id ? [...module.importers] : [module])
      },
    },
    transform: {
      order: 'pre',
      filter: { id: CSS_ID },
      async handler(code, id) {
        const file = id.split('?')[0]!
        if (!resolve || !await scansForClasses(code, file, resolve)) return
        writeStrings()
        return { code: appendSource(code, importPath(dirname(file), strings)), map: null }
      },
    },
  })
}
