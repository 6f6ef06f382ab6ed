// Finds the project files that a script imports, without running it.
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { createJiti, type Jiti } from 'jiti'
import jsTokens from 'js-tokens'
import { normalize } from 'pathe'

export type Aliases = Record<string, string>

/** The specifiers that the code imports, and those that it requires. Comments, strings and types don't count. */
export function scanSpecifiers(source: string): { imported: Set<string>, required: Set<string> } {
  const imported = new Set<string>()
  const required = new Set<string>()
  const code = [...jsTokens(source)].filter(({ type }) => !/Comment|WhiteSpace|LineTerminator/.test(type))
  let isTypeOnly = false

  code.forEach(({ type, value }, index) => {
    const before = (distance: number): string | undefined => code[index - distance]?.value
    if (value === 'import' || value === 'export') isTypeOnly = code[index + 1]?.value === 'type'
    if (type !== 'StringLiteral' && type !== 'NoSubstitutionTemplate') return

    const specifier = value.slice(1, -1)
    const keyword = before(1) === '(' ? `${before(2)}()` : before(1)
    const isImport = keyword === 'import' || keyword === 'import()' || (keyword === 'from' && !isTypeOnly)
    if (keyword === 'require()') required.add(specifier)
    else if (isImport) imported.add(specifier)
  })
  return { imported, required }
}

/** The file behind a specifier, when it is a script or JSON of the user's own. */
export function resolveProjectFile(specifier: string, jiti: Jiti, aliases: Aliases): string | undefined {
  const isRelative = specifier.startsWith('.')
  const isAliased = Object.keys(aliases).some(alias => specifier.startsWith(`${alias}/`))
  const url = isRelative || isAliased ? jiti.esmResolve(specifier, { try: true }) : undefined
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
