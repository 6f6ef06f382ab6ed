// The `#ltrl` index imports every literal. This rewrites the app's imports so that they point at just the files they
// need.
import { MagicString } from 'vue/compiler-sfc'
import { quote } from '../codegen/json'
import { LABELS } from '../codegen/labels'
import { exportedValues, literalFile } from '../codegen/modules'
import { attempt } from '../host/attempt'
import { findReferences, type Node, parseScript, textOf } from '../host/parse-script'
import type { Literal } from '../model/literal'
import { type Group, GROUPS } from '../model/vocabulary'
import { ALIAS } from './context'

type ImportDeclaration = Extract<Node, { type: 'ImportDeclaration' }>
type ImportSpecifier = Extract<Node, { type: 'ImportSpecifier' }>

const UNREF = /^(?:_unref|__unimport_unref_)$/

/** Whether `parent` only passes `node` on. A compiled template does that, as in `_unref(use)`. */
function handsOn(parent: Node, node: Node): boolean {
  if (parent.type === 'ConditionalExpression') return parent.alternate === node
  if (parent.type !== 'CallExpression') return false
  return parent.arguments[0] === node && parent.callee.type === 'Identifier' && UNREF.test(parent.callee.name)
}

/** The first argument that the last node of `trail` is called with. */
function argumentOf(trail: Node[]): Node | undefined {
  let at = trail.length - 1
  while (handsOn(trail[at - 1]!, trail[at]!)) at--
  const call = trail[at - 1]!
  return call.type === 'CallExpression' && call.callee === trail[at] ? call.arguments[0] : undefined
}

const isFunction = (node?: Node): boolean => /^(?:Arrow)?FunctionExpression$/.test(node?.type ?? '')

function importedName({ imported }: ImportSpecifier): string {
  return imported.type === 'Identifier' ? imported.name : imported.value
}

type Rewrite = (code: string) => InstanceType<typeof MagicString> | undefined

/** `dir` holds the generated files. */
export function createImportRewriter(literals: Literal[], dir: string): Rewrite {
  // The ways in which app code names the files that reach every literal.
  const moduleIds = [ALIAS, `${dir}/index`, `${dir}/labels`]
  const definingFile = exportedValues(literals).set(LABELS.name, LABELS.file)
  const indexByKey = new Map<unknown, number>(literals.map((literal, index) => [literal.key, index]))
  const importFrom = (clause: string, file: string): string => `import ${clause} from ${quote(`${dir}/${file}`)};`

  function isRewritable(node: Node): node is ImportDeclaration {
    if (node.type !== 'ImportDeclaration' || !moduleIds.includes(node.source.value)) return false
    return node.specifiers.every(each => each.type === 'ImportSpecifier' && definingFile.has(importedName(each)))
  }

  /** A wrong key keeps its call, which throws and names the nearest. */
  function literalCalledFor(name: string, trail: Node[]): number | undefined {
    const index = indexByKey.get(textOf(argumentOf(trail)))
    if (index === undefined) return
    const { kind } = literals[index]!
    const takesKey = (group: Group): boolean => group.composable === name && (group.kind ?? kind) === kind
    return name === LABELS.name || GROUPS.some(takesKey) ? index : undefined
  }

  return (code) => {
    if (!moduleIds.some(moduleId => code.includes(moduleId))) return
    // What can't be parsed keeps its imports, which work as they are.
    const program = attempt(() => parseScript(code, { isTypeScript: false }))
    if (!program) return
    const output = new MagicString(code)
    const declarations = program.body.filter(isRewritable)
    const specifiers = declarations.flatMap(node => node.specifiers as ImportSpecifier[])
    const namesByLocal = new Map(specifiers.map(specifier => [specifier.local.name, importedName(specifier)]))
    const imports = new Set<string>()

    for (const [local, trail] of findReferences(program, namesByLocal)) {
      const name = namesByLocal.get(local)!
      const index = literalCalledFor(name, trail)
      // A getter gives a list, so that call looks no key up.
      const needsNoLiteral = name === LABELS.name && isFunction(argumentOf(trail))
      if (index === undefined && !needsNoLiteral) {
        imports.add(importFrom(`{ ${name} as ${local} }`, definingFile.get(name)!))
        continue
      }
      const getter = index === undefined ? '' : `__ltrl_${index}`
      const { start, end } = trail.at(-1)!
      if (index !== undefined) imports.add(importFrom(getter, literalFile(index)))
      if (name === LABELS.name) imports.add(importFrom(`__${name}`, LABELS.wrapFile))
      output.update(start!, end!, name === LABELS.name ? `__${name}(${getter})` : getter)
    }

    declarations.forEach(({ start, end }, position) => {
      output.overwrite(start!, end!, position ? ';' : `;${[...imports].join('')}`)
    })
    return output
  }
}
