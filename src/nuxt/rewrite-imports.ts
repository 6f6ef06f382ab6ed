// Points app code past the `#ltrl` index, which reaches every literal, at the files it needs.
import MagicString from 'magic-string'
import type { Literal } from '../model/literal'
import { type Group, GROUPS, LABELS_COMPOSABLE } from '../model/vocabulary'
import { quote } from '../codegen/json'
import { LABELS_FILE, WITH_LABELS_FILE } from '../integrations/i18n/files'
import { exportedValues, literalFile } from '../codegen/modules'
import { findReferences, type Node, type Program } from '../host/script'

type ImportDeclaration = Extract<Node, { type: 'ImportDeclaration' }>
type ImportSpecifier = Extract<Node, { type: 'ImportSpecifier' }>

const UNREF = /^(?:_unref|__unimport_unref_)$/

/** Whether `parent` only hands `node` on, as a template does: `_unref(use)`, or `"use" in _ctx ? _ctx.use : use`. */
function handsOn(parent: Node, node: Node): boolean {
  switch (parent.type) {
    case 'ParenthesizedExpression':
      return true
    case 'ConditionalExpression':
      return parent.alternate === node
    case 'CallExpression':
      return parent.arguments[0] === node && parent.callee.type === 'Identifier' && UNREF.test(parent.callee.name)
    default:
      return false
  }
}

/** The key that the last node of `trail` is called with, when it is written out. */
function fixedKey(trail: Node[]): unknown {
  let at = trail.length - 1
  while (handsOn(trail[at - 1]!, trail[at]!)) at--
  const call = trail[at - 1]!
  if (call.type !== 'CallExpression' || call.callee !== trail[at]) return
  const [key] = call.arguments
  if (key?.type === 'TemplateLiteral' && !key.expressions.length) return key.quasis[0]!.value.cooked
  return key?.type === 'Literal' ? key.value : undefined
}

function importedName({ imported }: ImportSpecifier): string {
  return imported.type === 'Identifier' ? imported.name : imported.value
}

type Rewrite = (code: string, program: Program) => MagicString

/** `dir` holds the generated files; `moduleIds` are the ways app code may name those that reach every literal. */
export function createImportRewriter(literals: Literal[], dir: string, moduleIds: string[]): Rewrite {
  const definingFile = exportedValues(literals).set(LABELS_COMPOSABLE, LABELS_FILE)
  const indexByKey = new Map<unknown, number>(literals.map((literal, index) => [literal.key, index]))
  const importFrom = (clause: string, file: string): string => `import ${clause} from ${quote(`${dir}/${file}`)};`

  function isRewritable(node: Node): node is ImportDeclaration {
    if (node.type !== 'ImportDeclaration' || !moduleIds.includes(node.source.value)) return false
    return node.specifiers.every(each => each.type === 'ImportSpecifier' && definingFile.has(importedName(each)))
  }

  /** A wrong key keeps its call, which throws and names the nearest. */
  function literalCalledFor(name: string, trail: Node[]): number | undefined {
    const index = indexByKey.get(fixedKey(trail))
    if (index === undefined) return
    const { kind } = literals[index]!
    const takesKey = (group: Group): boolean => group.composable === name && (group.kind ?? kind) === kind
    return name === LABELS_COMPOSABLE || GROUPS.some(takesKey) ? index : undefined
  }

  return (code, program) => {
    const output = new MagicString(code)
    const declarations = program.body.filter(isRewritable)
    const specifiers = declarations.flatMap(node => node.specifiers as ImportSpecifier[])
    const namesByLocal = new Map(specifiers.map(specifier => [specifier.local.name, importedName(specifier)]))
    const imports = new Set<string>()

    for (const { name: local, declaredAs, trail } of findReferences(program, namesByLocal)) {
      if (declaredAs !== 'Import') continue
      const name = namesByLocal.get(local)!
      const index = literalCalledFor(name, trail)
      if (index === undefined) {
        imports.add(importFrom(`{ ${name} as ${local} }`, definingFile.get(name)!))
        continue
      }
      const getter = `__ltrl_${index}`
      const { start, end } = trail.at(-1)!
      imports.add(importFrom(getter, literalFile(index)))
      if (name === LABELS_COMPOSABLE) imports.add(importFrom('__ltrl_labels', WITH_LABELS_FILE))
      output.update(start, end, name === LABELS_COMPOSABLE ? `__ltrl_labels(${getter})` : getter)
    }

    declarations.forEach(({ start, end }, position) => {
      output.overwrite(start, end, position ? ';' : `;${[...imports].join('')}`)
    })
    return output
  }
}
