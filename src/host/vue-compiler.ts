// Finds Vue's compiler, and asks it what it can do.
import { createRequire } from 'node:module'
import * as ownCompiler from 'vue/compiler-sfc'
import { attempt } from './attempt'

export type Compiler = Pick<typeof ownCompiler, 'compileScript' | 'invalidateTypeCache' | 'parse' | 'registerTS'>
export type ScriptOptions = Parameters<Compiler['compileScript']>[1]

const require = createRequire(import.meta.url)

function tryCompile(compiler: Compiler, script: string, options?: Partial<ScriptOptions>): string | undefined {
  const { descriptor } = compiler.parse(`<script setup lang="ts">${script}</script>`)
  return attempt(() => compiler.compileScript(descriptor, { ...options, id: 'probe' }).content)
}

/** Whether the app's Vue can tell a prop's runtime type from a type that takes a key. */
export function followsTypeArguments(): boolean {
  const script = 'type Of<K> = { a: boolean }[K]; defineProps<{ prop: Of<"a"> }>()'
  return Boolean(tryCompile(ownCompiler, script)?.includes('Boolean'))
}

/** Whether the compiler can open these type files. Any name makes it try, since it looks in them even for `Partial`. */
export function readsGlobalTypes(compiler: Compiler, options: Partial<ScriptOptions>): boolean {
  return tryCompile(compiler, 'defineProps<Partial<{ a: 1 }>>()', options) !== undefined
}

interface FoundCompiler {
  installed: Compiler
  /**
   * Whether the compiler will find TypeScript 5 or 6. This is worked out without loading TypeScript, which takes 60 MB.
   */
  hasTypeScript: boolean
  /** Loads a copy that shares no state with it. */
  loadCopy: () => Compiler
}

/** The compiler of the first Vue that these folders lead to. */
export function findCompiler(dirs: string[]): FoundCompiler {
  const fromVue = createRequire(require.resolve('vue/package.json', { paths: dirs }))
  const installed: Compiler = fromVue('vue/compiler-sfc')

  function loadCopy(): Compiler {
    const file = fromVue.resolve('@vue/compiler-sfc')
    const cached = fromVue.cache[file]
    Reflect.deleteProperty(fromVue.cache, file)
    try {
      return fromVue(file)
    }
    finally {
      fromVue.cache[file] = cached
    }
  }
  const hasTypeScript = /^[56]\./.test(attempt(() => fromVue('typescript/package.json').version) ?? '')
  return { installed, hasTypeScript, loadCopy }
}
