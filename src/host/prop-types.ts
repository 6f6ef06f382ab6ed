// Vue's compiler reads the generated types, to give each prop its runtime type.
import { addVitePlugin } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { join } from 'pathe'
import { attempt } from './attempt'
import { addFile } from './templates'
import { withOwnTypes } from './type-reader'
import { createStandIn } from './typescript-stand-in'
import { type Compiler, findCompiler, readsGlobalTypes, type ScriptOptions } from './vue-compiler'

interface VuePlugin { api?: { options?: { compiler?: Compiler } } }

/** Vue reads types only for these macros. The pattern allows a slash, since a comment may stand before the type. */
const TYPED_MACRO = /\bdefine(?:Props|Model|Emits)\s*[</]/

/**
 * Wraps the app's compiler. A component with typed props goes to a compiler that can open files, and that sees this
 * command's own types.
 */
function assist(nuxt: Nuxt, files: string[], compiler: Compiler, chooseReader: () => Compiler): Compiler {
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
      const reader = typeReader ??= chooseReader()
      const withTypes = { ...options, fs: withOwnTypes(nuxt, files, options.fs) }
      // A failure is thrown with all of the app's global types, so that it names the real cause.
      return attempt(() => reader.compileScript(component, withReadableGlobals(reader, withTypes)))
        ?? reader.compileScript(component, withTypes)
    },
    invalidateTypeCache(file) {
      readsAllGlobals = undefined
      compiler.invalidateTypeCache(file)
      typeReader?.invalidateTypeCache(file)
    },
  }
}

interface PropTypes {
  files: string[]
  /** Makes Vue forget the files. It would keep them for the life of the process, which outlasts a restart of Nuxt. */
  refresh: () => void
}

function addCompilerPlugin(nuxt: Nuxt): PropTypes {
  const emptyFile = addFile('ltrl/empty.d.ts', () => 'export {}\n')
  const files: string[] = []
  const compilers = new Set<Compiler>()
  const refresh = (): void => compilers.forEach(compiler => files.forEach(file => compiler.invalidateTypeCache(file)))

  addVitePlugin({
    name: 'nuxt-ltrl:prop-types',
    configResolved({ plugins, root }) {
      const vueOptions = (plugins.find(plugin => plugin.name === 'vite:vue') as VuePlugin | undefined)?.api?.options
      if (!vueOptions || compilers.has(vueOptions.compiler!)) return
      const { installed, hasTypeScript, loadCopy } = findCompiler([root, nuxt.options.appDir])
      const compiler = vueOptions.compiler ?? installed
      const isInstalled = compiler.compileScript === installed.compileScript

      function chooseReader(): Compiler {
        if ((isInstalled && hasTypeScript) || readsGlobalTypes(compiler, { globalTypeFiles: [] })) return compiler
        // The whole process shares the installed compiler, and it keeps the first TypeScript that it loads.
        const reader = isInstalled ? loadCopy() : compiler
        reader.registerTS(() => createStandIn(nuxt, emptyFile) as never)
        return reader
      }
      vueOptions.compiler = assist(nuxt, files, compiler, chooseReader)
      compilers.add(vueOptions.compiler)
      refresh()
    },
  })
  return { files, refresh }
}

/** Both modules share one plugin. */
const propTypesByApp = new WeakMap<Nuxt, PropTypes>()

/** Lets Vue read these generated files. Returns a function to call when they have changed. */
export function addPropTypes(nuxt: Nuxt, files: string[]): () => void {
  const propTypes = propTypesByApp.get(nuxt) ?? addCompilerPlugin(nuxt)
  propTypesByApp.set(nuxt, propTypes)
  propTypes.files.push(...files)
  return propTypes.refresh
}
