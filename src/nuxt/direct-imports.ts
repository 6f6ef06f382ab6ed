import { addVitePlugin } from '@nuxt/kit'
import { createImportRewriter } from '../codegen/direct-imports'
import type { Program } from '../codegen/references'
import type { Literal } from '../model/model'
import { ALIAS } from './generated'

/** Styles and other blocks of a component keep its `.vue` path. */
const SCRIPT_ID = /\.(?:[cm]?[jt]sx?|vue)(?:$|\?(?!.*\btype=(?:style|custom)))/

export function addBundleDelivery(literals: Literal[], generatedDir: string): void {
  const indexIds = [ALIAS, `${generatedDir}/index`]
  const rewrite = createImportRewriter(literals, generatedDir, indexIds)

  addVitePlugin({
    name: 'nuxt-ltrl:direct-imports',
    enforce: 'post',
    transform: {
      // After auto-imports, which add the imports that this rewrites.
      order: 'post',
      handler(code, id) {
        if (!SCRIPT_ID.test(id) || !indexIds.some(index => code.includes(index))) return
        const output = rewrite(code, this.parse(code) as Program)
        if (output.hasChanged()) return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }).toString() }
      },
    },
  })
}
