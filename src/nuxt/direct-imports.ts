import { addVitePlugin } from '@nuxt/kit'
import { createImportRewriter } from './rewrite-imports'
import type { Program } from '../host/script'
import { ALIAS, type Context } from './context'

/** Styles and other blocks of a component keep its `.vue` path. */
const SCRIPT_ID = /\.(?:[cm]?[jt]sx?|vue)(?:$|\?(?!.*\btype=(?:style|custom)))/

/** Lets each file depend on just the literals it names: for the `bundle` delivery's chunks, and for hot updates. */
export function addDirectImports({ nuxt, current, generatedDir }: Context): void {
  const moduleIds = [ALIAS, `${generatedDir}/index`, `${generatedDir}/labels`]
  const rewrite = createImportRewriter(current.literals, generatedDir, moduleIds)

  addVitePlugin({
    name: 'nuxt-ltrl:direct-imports',
    enforce: 'post',
    transform: {
      // After auto-imports, which add the imports that this rewrites. In dev, `post` would be after Vite resolves them.
      order: nuxt.options.dev ? undefined : 'post',
      handler(code, id) {
        if (!SCRIPT_ID.test(id) || !moduleIds.some(moduleId => code.includes(moduleId))) return
        const output = rewrite(code, this.parse(code) as Program)
        if (!output.hasChanged()) return
        return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }).toString() }
      },
    },
  })
}
