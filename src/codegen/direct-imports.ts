// For the `bundle` delivery: points app code past the `#ltrl` index, which reaches every literal, at the files it needs.
import MagicString from 'magic-string'
import type { Literal } from '../model/model'
import { GROUPS } from '../model/vocabulary'
import { quote } from './json'
import { exportedValues, literalFile } from './modules'
import { findReferences, type Node, type Program } from './references'

type ImportDeclaration = Extract<Node, { type: 'ImportDeclaration' }>
type ImportSpecifier = Extract<Node, { type: 'ImportSpecifier' }>

/** Whether `parent` only hands `node` on, as a compiled template does: `_unref(use)`, or `"use" in _ctx ? _ctx.use : use`. */
function handsOn(parent: Node, node: Node): boolean {
  switch (parent.type) {
    case 'ParenthesizedExpression':
      return true
    case 'ConditionalExpression':
      return parent.alternate === node
    case 'CallExpression':
      return parent.arguments[0] === node && parent.callee.type === 'Identifier' && /^(?:_unref|__unimport_unref_)$/.test(parent.callee.name)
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

/** `dir` holds the generated files; `indexIds` are the ways app code may name their index. */
export function createImportRewriter(literals: Literal[], dir: string, indexIds: string[]): (code: string, program: Program) => MagicString {
  const definingFile = exportedValues(literals)
  const indexByKey = new Map<unknown, number>(literals.map((literal, index) => [literal.key, index]))
  const groupByComposable = new Map(GROUPS.map(group => [group.composable, group]))

  const isRewritable = (node: Node): node is ImportDeclaration => node.type === 'ImportDeclaration'
    && indexIds.includes(node.source.value)
    && node.specifiers.every(specifier => specifier.type === 'ImportSpecifier' && definingFile.has(importedName(specifier)))

  function literalCalledFor(specifier: ImportSpecifier, trail: Node[]): number | undefined {
    const group = groupByComposable.get(importedName(specifier))
    const index = indexByKey.get(fixedKey(trail))
    // A wrong key keeps its call, which throws and names the nearest.
    return group && index !== undefined && (!group.kind || group.kind === literals[index]!.kind) ? index : undefined
  }

  return (code, program) => {
    const output = new MagicString(code)
    const declarations = program.body.filter(isRewritable)
    const imports = new Set<string>()

    const specifiers = declarations.flatMap(node => node.specifiers as ImportSpecifier[])
    const byLocalName = new Map(specifiers.map(specifier => [specifier.local.name, specifier]))

    for (const { name: localName, declaredAs, trail } of findReferences(program, byLocalName)) {
      if (declaredAs !== 'Import') continue
      const specifier = byLocalName.get(localName)!
      const name = importedName(specifier)
      const index = literalCalledFor(specifier, trail)
      if (index === undefined) {
        imports.add(`import { ${name} as ${localName} } from ${quote(`${dir}/${definingFile.get(name)}`)};`)
        continue
      }
      const { start, end } = trail.at(-1)!
      output.update(start, end, `__ltrl_${index}`)
      imports.add(`import __ltrl_${index} from ${quote(`${dir}/${literalFile(index)}`)};`)
    }

    declarations.forEach(({ start, end }, position) => output.overwrite(start, end, position ? ';' : `;${[...imports].join('')}`))
    return output
  }
}
