import { pathToFileURL } from 'node:url'
import { dirname } from 'pathe'
import { MagicString, walk } from 'vue/compiler-sfc'
import { attempt } from '../host/attempt'
import { type Node, parseScript } from '../host/parse-script'

/**
 * Replaces a script's uses of `import.meta` with its own location. In a bundle they would give the bundle's location.
 */
export function pinImportMeta(code: string, file: string): { code: string, map: object } | undefined {
  if (!code.includes('import.meta')) return
  const place = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) }
  const output = new MagicString(code)

  function enter(node: Node, parent: Node): void {
    if (node.type !== 'MetaProperty' || node.meta.name !== 'import') return
    // Nitro replaces the likes of `import.meta.dev`, so those must stay as they are written.
    if (parent.type === 'MemberExpression' && !((parent.property as { name: string }).name in place)) return
    output.overwrite(node.start!, node.end!, `Object.assign({}, import.meta, ${JSON.stringify(place)})`)
  }
  attempt(() => walk(parseScript(code), { enter }))
  return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) }
}
