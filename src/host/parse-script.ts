// The one script parser: Babel's, as the app's Vue has it.
import { babelParse, extractIdentifiers, walkIdentifiers } from 'vue/compiler-sfc'

type File = ReturnType<typeof babelParse>
export type Program = File['program'] & { comments: NonNullable<File['comments']> }
export type Node = Parameters<typeof walkIdentifiers>[0]

const SYNTAX = ['decorators', 'decoratorAutoAccessors', 'explicitResourceManagement'] as const

/** Takes a module or CommonJS. Throws on a syntax error that it can't read past. */
export function parseScript(code: string, { isTypeScript = true } = {}): Program {
  const { program, comments } = babelParse(code, {
    sourceType: 'module',
    errorRecovery: true,
    plugins: isTypeScript ? [...SYNTAX, 'typescript'] : [...SYNTAX],
  })
  return { ...program, comments: comments ?? [] }
}

/** A string that is written out. */
export function textOf(node?: Node): string | undefined {
  if (node?.type === 'TemplateLiteral' && !node.expressions.length) return node.quasis[0]!.value.cooked!
  return node?.type === 'StringLiteral' ? node.value : undefined
}

/** Each place where the code reads one of these names from the top level, with the nodes that lead to it. */
export function findReferences(program: Program, names: { has: (name: string) => boolean }): [string, Node[]][] {
  const references: [string, Node[]][] = []
  if (!program.body.length) return references
  walkIdentifiers(program, (node, _, parents) => {
    if (names.has(node.name)) references.push([node.name, [...parents, node]])
  })
  return references
}

/** What the program imports or declares at its top level. */
export function topLevelNames({ body }: Pick<Program, 'body'>): string[] {
  return body.flatMap((statement) => {
    const node = 'declaration' in statement && statement.declaration ? statement.declaration : statement
    if (node.type === 'ImportDeclaration') return node.specifiers.map(specifier => specifier.local)
    if (node.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => extractIdentifiers(id))
    return 'id' in node && node.id ? extractIdentifiers(node.id) : []
  }).map(identifier => identifier.name)
}
