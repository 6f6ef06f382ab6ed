// Finds the project files that a script imports, without running it.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { createJiti, type Jiti } from 'jiti'
import { isAbsolute, normalize } from 'pathe'
import { walk } from 'vue/compiler-sfc'
import { attempt } from '../../host/attempt'
import { type Node, parseScript, textOf } from '../../host/parse-script'

export type Aliases = Record<string, string>

/** The specifiers that the code imports, and those that it requires. Types don't count. */
export function scanSpecifiers(code: string): { imported: Set<string>, required: Set<string> } {
  const imported = new Set<string>()
  const required = new Set<string>()

  function enter(node: Node): void {
    const { importKind, exportKind, source } = node as { importKind?: string, exportKind?: string, source?: Node }
    if (source?.type === 'StringLiteral' && (importKind ?? exportKind) !== 'type') imported.add(source.value)
    const specifier = node.type === 'CallExpression' ? textOf(node.arguments[0]) : undefined
    if (node.type !== 'CallExpression' || specifier === undefined) return
    if (node.callee.type === 'Import') imported.add(specifier)
    if (node.callee.type === 'Identifier' && node.callee.name === 'require') required.add(specifier)
  }
  // A syntax error is reported when the file is run.
  attempt(() => walk(parseScript(code), { enter }))
  return { imported, required }
}

/** The file behind a specifier, when it is a script or JSON of the user's own. */
export function resolveProjectFile(specifier: string, jiti: Jiti, aliases: Aliases): string | undefined {
  const isRelative = specifier.startsWith('.')
  const isAliased = Object.keys(aliases).some(alias => `${specifier}/`.startsWith(`${alias}/`))
  const isPackage = !isRelative && !isAliased && !isAbsolute(specifier) && !specifier.startsWith('#')
  const url = isPackage ? undefined : jiti.esmResolve(specifier, { try: true })
  if (!url?.startsWith('file:')) return

  const path = normalize(fileURLToPath(url))
  const isOwn = isRelative || !path.includes('/node_modules/')
  return isOwn && /\.(?:[cm]?[jt]s|json)$/i.test(path) ? path : undefined
}

/** Every project file that the script reaches, and whether a relative import leads nowhere. */
export function findImports(entry: string, aliases: Aliases): { files: string[], isBroken: boolean } {
  const reached = new Set([entry])
  let isBroken = false

  for (const file of reached) {
    if (/\.json$/i.test(file)) continue
    const jiti = createJiti(file, { alias: aliases })
    const { imported, required } = scanSpecifiers(readFileSync(file, 'utf8'))
    for (const specifier of [...imported, ...required]) {
      const path = resolveProjectFile(specifier, jiti, aliases)
      if (path) reached.add(path)
      else isBroken ||= specifier.startsWith('.') && !jiti.esmResolve(specifier, { try: true })
    }
  }
  return { files: [...reached].slice(1), isBroken }
}
