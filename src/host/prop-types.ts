// Vue's compiler reads the generated types, to give each prop its runtime type.
import { addVitePlugin } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { join } from 'pathe'
import { attempt } from './attempt'
import { addFile } from './kit'
import { createStandIn } from './typescript-stand-in'
import { type Compiler, findCompiler, readsGlobalTypes, type ScriptOptions } from './vue-compiler'

interface VuePlugin { api?: { options?: { compiler?: Compiler } } }

/** Vue reads types for these alone. A slash starts a comment, which may stand before the type. */
const TYPED_MACRO = /\bdefine(?:Props|Model|Emits)\s*[</]/

/** The app's compiler, but with another for typed components if it can't open files. */
function assist(nuxt: Nuxt, compiler: Compiler, makeOther: () => Compiler): Compiler {
  // Chosen late, since asking loads TypeScript.
  let typeReader: Compiler | undefined
  // Kept until a file changes, since Vue can take long to fail.
  let readsAllGlobals: boolean | undefined

  /** Vue gives up on all global types if it can't read one file. Then it gets just those that are generated here. */
  function withReadableGlobals(reader: Compiler, options: ScriptOptions): ScriptOptions {
    const isGenerated = (file: string): boolean => file.startsWith(join(nuxt.options.buildDir, 'ltrl'))
    return {
      ...options,
      // A getter, since Vue opens those files only for a component that needs them.
      get globalTypeFiles() {
        readsAllGlobals ??= readsGlobalTypes(reader, options)
        return readsAllGlobals ? options.globalTypeFiles : options.globalTypeFiles?.filter(isGenerated)
      },
    }
  }

  return {
    ...compiler,
    compileScript(component, options) {
      if (!TYPED_MACRO.test(component.scriptSetup?.content ?? '')) return compiler.compileScript(component, options)
      const reader = typeReader ??= readsGlobalTypes(compiler, { globalTypeFiles: [] }) ? compiler : makeOther()
      // A failure is thrown from the app's own options, so that it names the real cause.
      return attempt(() => reader.compileScript(component, withReadableGlobals(reader, options)))
        ?? reader.compileScript(component, options)
    },
    invalidateTypeCache(file) {
      readsAllGlobals = undefined
      compiler.invalidateTypeCache(file)
      typeReader?.invalidateTypeCache(file)
    },
  }
}

/**
 * Lets Vue read these files. It keeps them for the life of the process, which outlasts a restart of Nuxt in dev,
 * so this makes it forget them at each start, and returns a function that does so again.
 */
export function addPropTypes(nuxt: Nuxt, files: string[]): () => void {
  const emptyFile = addFile('ltrl/empty.d.ts', () => 'export {}\n')
  const compilers = new Set<Compiler>()
  const refresh = (): void => compilers.forEach(compiler => files.forEach(file => compiler.invalidateTypeCache(file)))

  addVitePlugin({
    name: 'nuxt-ltrl:prop-types',
    configResolved({ plugins, root }) {
      const vueOptions = (plugins.find(plugin => plugin.name === 'vite:vue') as VuePlugin | undefined)?.api?.options
      if (!vueOptions || compilers.has(vueOptions.compiler!)) return
      const { installed, loadCopy } = findCompiler([root, nuxt.options.appDir])
      const compiler = vueOptions.compiler ?? installed

      /** The whole process shares the installed compiler, and it keeps the first TypeScript that it loads. */
      function withStandIn(): Compiler {
        const target = compiler.compileScript === installed.compileScript ? loadCopy() : compiler
        target.registerTS(() => createStandIn(nuxt, emptyFile) as never)
        return target
      }
      vueOptions.compiler = assist(nuxt, compiler, withStandIn)
      compilers.add(vueOptions.compiler)
      refresh()
    },
  })
  return refresh
}
