import { addVitePlugin } from '@nuxt/kit'
import { ALIAS, type Context } from './context'
import { createImportRewriter } from './rewrite-imports'

/** Styles and other blocks of a component keep its `.vue` path. */
const SCRIPT_ID = /\.(?:[cm]?[jt]sx?|vue)(?:$|\?(?!.*\btype=(?:style|custom)))/

/** Lets each file depend on just the literals it names: for the `bundle` delivery's chunks, and for hot updates. */
export function addDirectImports({ isDev, literals, wrappers, generatedDir }: Context): void {
  const files = ['index', ...wrappers.map(({ file }) => file.replace(/\.mjs$/, ''))]
  const moduleIds = [ALIAS, ...files.map(file => `${generatedDir}/${file}`)]
  const rewrite = createImportRewriter(literals, wrappers, generatedDir, moduleIds)

  addVitePlugin({
    name: 'nuxt-ltrl:direct-imports',
    enforce: 'post',
    transform: {
      // After auto-imports, which add the imports that this rewrites. In dev, `post` would be after Vite resolves them.
      order: isDev ? undefined : 'post',
      handler(code, id) {
        if (!SCRIPT_ID.test(id) || !moduleIds.some(moduleId => code.includes(moduleId))) return
        const output = rewrite(code)
        if (!output.hasChanged()) return
        return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }).toString() }
      },
    },
  })
}
