// Vue's compiler reads the generated types, to give each prop its runtime type.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { addVitePlugin, resolveAlias } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { isAbsolute } from 'pathe'
import { compileScript, type invalidateTypeCache, parse, type registerTS } from 'vue/compiler-sfc'
import { attempt } from './attempt'

interface Compiler { invalidateTypeCache: typeof invalidateTypeCache, registerTS: typeof registerTS }
interface VuePlugin { api?: { options?: { compiler?: Compiler } } }

const TYPE_FILE_ENDINGS = ['.ts', '.tsx', '.mts', '.d.ts', '.d.mts', '/index.ts', '/index.tsx', '/index.d.ts', '']

/** Whether the app's Vue can tell a prop's runtime type from a type that takes a key. */
export function followsTypeArguments(): boolean {
  const script = 'type Of<K> = { a: boolean }[K]; defineProps<{ prop: Of<"a"> }>()'
  const { descriptor } = parse(`<script setup lang="ts">${script}</script>`)
  return compileScript(descriptor, { id: 'probe' }).content.includes('Boolean')
}

/** Vue reads files through TypeScript's own API, which version 7 doesn't have. */
function hasTypeScriptApi(): boolean {
  const vue = createRequire(import.meta.url).resolve('vue/package.json')
  return Number.parseInt(attempt(() => createRequire(vue)('typescript/package.json').version)) < 7
}

/** As much of that API as Vue needs to follow a path or an alias. It finds no package. */
function createStandIn({ options: { alias, buildDir } }: Nuxt): object {
  const fileExists = (file: string): boolean => existsSync(file) && statSync(file).isFile()

  function resolveModuleName(specifier: string, importer: string): object {
    const path = resolveAlias(specifier, alias).replace(/\.m?jsx?$/, '')
    const file = isAbsolute(path) && TYPE_FILE_ENDINGS.map(ending => path + ending).find(fileExists)
    // One failure in a generated file would cost every global type, so there a package reads as empty.
    if (file || importer.startsWith(buildDir)) return { resolvedModule: { resolvedFileName: file || '\0' } }
    throw new Error(`Vue needs TypeScript 5 or 6 to read a type from "${specifier}". Install typescript@6.`)
  }

  const readFile = (file: string): string | undefined => attempt(() => readFileSync(file, 'utf8'))
  return { sys: { fileExists, readFile }, findConfigFile: () => undefined, resolveModuleName }
}

/**
 * Lets Vue read these files. It keeps them for the life of the process, which outlasts a restart of Nuxt in dev,
 * so this makes it forget them at each start, and returns a function that does so again.
 */
export function addPropTypes(nuxt: Nuxt, files: string[]): () => void {
  let vue: VuePlugin | undefined
  const refresh = (): void => files.forEach(file => vue?.api?.options?.compiler?.invalidateTypeCache(file))

  function start(): void {
    if (!hasTypeScriptApi()) vue?.api?.options?.compiler?.registerTS(() => createStandIn(nuxt) as never)
    refresh()
  }

  addVitePlugin({
    name: 'nuxt-ltrl:prop-types',
    configResolved: ({ plugins }) => void (vue = plugins.find(plugin => plugin.name === 'vite:vue')),
    // Vue's plugin finds its compiler in this hook.
    buildStart: { order: 'post', handler: start },
  })
  return refresh
}
