import type { Nuxt } from '@nuxt/schema'
import { version } from 'vue/compiler-sfc'
import { usesVite } from '../host/vite'
import { followsTypeArguments } from '../host/vue-compiler'
import { type Issue, issueAt, quoteKey } from '../model/issue'
import type { Literal } from '../model/literal'
import { printSetting } from '../model/print-settings'

/**
 * Warns of lists of booleans. Any other prop that has no runtime type only goes unchecked, but a boolean prop gets the
 * wrong value.
 */
export function findUncastProps(nuxt: Nuxt, literals: Literal[]): Issue[] {
  const lists = literals.filter(({ members }) => typeof members[0]?.code === 'boolean')
  if (!lists.length || !usesVite(nuxt) || followsTypeArguments()) return []
  return lists.map((list) => {
    const type = `LtrlCodeOf<${printSetting(list.key)}>`
    const problem = `${quoteKey(list.key)} has boolean codes, but Vue ${version} can't tell that from \`${type}\``
    // Only Vue 3.5 is known to have the fix, so an update is advised only there.
    const update = version.startsWith('3.5.') ? ', or run `npm update vue` to get 3.5.46 or a later 3.5' : ''
    const hint = `Type each such prop as \`${type} & boolean\`${update}.`
    return issueAt(list, `${problem}, so a prop that is passed with no value gets '' and not true. ${hint}`)
  })
}
