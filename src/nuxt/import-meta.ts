import { pathToFileURL } from 'node:url'
import { dirname } from 'pathe'
import { MagicString, walk } from 'vue/compiler-sfc'
import { attempt } from '../host/attempt'
import { type Node, parseScript } from '../host/parse-script'

/** Writes a script's own place into it, since in a bundle `import.meta` is the bundle's. */
export function pinImportMeta(code: string, file: string): { code: string, map: object } | undefined {
  if (!code.includes('import.meta')) return
  const values = new Map([['url', pathToFileURL(file).href], ['filename', file], ['dirname', dirname(file)]])
  const output = new MagicString(code)

  function enter(node: Node): void {
    if (node.type !== 'MemberExpression' || node.computed || node.object.type !== 'MetaProperty') return
    const value = node.object.meta.name === 'import' && node.property.type === 'Identifier'
      && values.get(node.property.name)
    if (value) output.overwrite(node.start!, node.end!, JSON.stringify(value))
  }
  attempt(() => walk(parseScript(code), { enter }))
  return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) }
}
