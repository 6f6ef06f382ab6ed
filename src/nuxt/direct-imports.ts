import { addVitePlugin } from '@nuxt/kit'
import { type Context, GENERATED_DIR } from './context'
import { createImportRewriter } from './rewrite-imports'

/** Styles and other blocks of a component keep its `.vue` path. */
const SCRIPT_ID = /\.(?:[cm]?[jt]sx?|vue)(?:$|\?(?!.*\btype=(?:style|custom)))/

/** Lets each file depend on just the literals it names: for the `bundle` delivery's chunks, and for hot updates. */
export function addDirectImports({ command, literals, generatedDir }: Context): void {
  const rewrite = createImportRewriter(literals, generatedDir)
  let isInVitest = false

  addVitePlugin({
    name: 'nuxt-ltrl:direct-imports',
    enforce: 'post',
    configResolved({ plugins }) {
      isInVitest = plugins.some(plugin => plugin.name.startsWith('vitest:'))
    },
    transform: {
      // This must run after auto-imports, since it rewrites the imports that they add. In dev it can't be `post`, since
      // Vite has resolved the imports by then.
      order: command === 'dev' ? undefined : 'post',
      filter: { id: SCRIPT_ID, code: GENERATED_DIR },
      handler(code) {
        // `mockNuxtImport` mocks the index, so a test's imports must go through it.
        const output = isInVitest ? undefined : rewrite(code)
        if (!output?.hasChanged()) return
        return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }).toString() }
      },
    },
  })
}
