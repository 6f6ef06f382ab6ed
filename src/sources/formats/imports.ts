// Finds the project files that a script imports, without running it.
import { readFileSync, realpathSync, statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { createJiti, type Jiti } from 'jiti'
import { dirname, isAbsolute, join, normalize } from 'pathe'
import { walk } from 'vue/compiler-sfc'
import { attempt } from '../../host/attempt'
import { type Node, parseScript, textOf } from '../../host/parse-script'
import { lazy } from '../../runtime/lazy'

export type Aliases = Record<string, string>

const MAY_IMPORT = /\b(?:import|from|require)\b/
const PROJECT_FILE = /\.(?:[cm]?[jt]s|json)$/i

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
  if (MAY_IMPORT.test(code)) attempt(() => walk(parseScript(code), { enter }))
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
  return isOwn && PROJECT_FILE.test(path) ? path : undefined
}

/** A relative path that is written in full needs no resolver, which is slow over a whole package. */
function findAsWritten(specifier: string, importer: string): string | undefined {
  if (!specifier.startsWith('.') || !PROJECT_FILE.test(specifier)) return
  const path = join(dirname(importer), specifier)
  return attempt(() => statSync(path).isFile() ? normalize(realpathSync.native(path)) : undefined)
}

interface Imports {
  /** The project files among them. */
  files: string[]
  /** Whether a relative import leads nowhere. */
  isBroken: boolean
}

/** Returns a script's code and its direct imports. Both are empty for JSON, and for a file that can't be read. */
export function scanScript(file: string, aliases: Aliases): Imports & { code: string, specifiers: string[] } {
  const code = /\.json$/i.test(file) ? '' : attempt(() => readFileSync(file, 'utf8')) ?? ''
  const { imported, required } = scanSpecifiers(code)
  const specifiers = [...imported, ...required]
  const getJiti = lazy(() => createJiti(file, { alias: aliases }))
  const files: string[] = []
  let isBroken = false

  for (const specifier of specifiers) {
    const path = findAsWritten(specifier, file) ?? resolveProjectFile(specifier, getJiti(), aliases)
    if (path) files.push(path)
    else isBroken ||= specifier.startsWith('.') && !getJiti().esmResolve(specifier, { try: true })
  }
  return { code, specifiers, files, isBroken }
}

/** All that the script imports, however deep. */
export function findImports(entry: string, aliases: Aliases): Imports {
  const reached = new Set([entry])
  let isBroken = false

  for (const file of reached) {
    const script = scanScript(file, aliases)
    script.files.forEach(imported => reached.add(imported))
    isBroken ||= script.isBroken
  }
  return { files: [...reached].slice(1), isBroken }
}
