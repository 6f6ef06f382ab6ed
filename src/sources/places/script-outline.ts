// Follows a script's default export to where its parts are written, without running it.
import { type Node, parseScript, type Program, textOf } from '../../host/parse-script'
import { lazy } from '../../runtime/lazy'
import { withoutComputedItems } from './confirm'
import { type Contents, type Outline, partAt } from './outline'
import { createPlacer, type SourceText } from './text'

type Of<Type extends Node['type']> = Extract<Node, { type: Type }>

/** What a file exports, by name. */
export type Exports = (name: string) => Outline | undefined

const WRAPPERS = /^(?:define\w*Config|freeze)$/

function nameOf(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name
  return node.type === 'NumericLiteral' ? `${node.value}` : textOf(node)
}

function keyOf(node: Of<'ObjectProperty' | 'ObjectMethod' | 'MemberExpression'>): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : node.key
  return node.computed && key.type === 'Identifier' ? undefined : nameOf(key)
}

/** The expression whose value this one hands on. */
function innerOf(node: Node): Node | undefined {
  switch (node.type) {
    case 'TSAsExpression': case 'TSSatisfiesExpression': case 'TSNonNullExpression': case 'TSTypeAssertion':
      return node.expression
    case 'TSEnumMember':
      return node.initializer ?? undefined
    case 'CallExpression': {
      const callee = node.callee.type === 'MemberExpression' ? node.callee.property : node.callee
      return WRAPPERS.test(nameOf(callee) ?? '') ? node.arguments[0] : undefined
    }
    // Only a function that has no names of its own but its parameter.
    case 'ArrowFunctionExpression': case 'FunctionExpression': case 'ObjectMethod':
      return node.body
    case 'BlockStatement':
      return node.body[0]?.type === 'ReturnStatement' ? node.body[0].argument ?? undefined : undefined
  }
}

export function outlineOfScript(source: SourceText, importFrom: (specifier: string) => Exports | undefined): Exports {
  const placeAt = createPlacer(source)
  const declared = new Map<string, () => Outline | undefined>()
  const exported = new Map<string, () => Outline | undefined>()

  const getWords = lazy(() => source.text.split(/[^\w$]+/))

  /** A name that is used twice may be changed in one place, and handed on in the other. */
  function addName(name: string, find: () => Outline | undefined, { isExport = false } = {}): void {
    declared.set(name, lazy(() => {
      const outline = find()
      const uses = getWords().filter(word => word === name).length - (isExport ? 0 : 1)
      return outline && uses > 1 ? withoutComputedItems(outline) : outline
    }))
  }

  /** `at` is where it starts for a reader: a property's key, say. `hidden` are the parameters in scope. */
  function outlineOf(node: Node, at: Node = node, hidden: unknown[] = []): Outline {
    let isWorking = false
    const contents = lazy(() => {
      // Files that import each other may lead back here.
      if (isWorking) return {}
      isWorking = true
      return contentsOf(node, hidden)
    })
    const place: Outline['place'] = () => {
      const own = placeAt(at.start!)
      // An entry that only names a constant has that constant's comment.
      const named = !own.comment && at !== node && node.type === 'Identifier' ? referredBy(node, hidden) : undefined
      return named ? { ...own, comment: named.place().comment } : own
    }
    return { place, contents }
  }

  function referredBy(node: Node, hidden: unknown[]): Outline | undefined {
    if (node.type === 'Identifier') return hidden.includes(node.name) ? undefined : declared.get(node.name)?.()
    const key = node.type === 'MemberExpression' ? keyOf(node) : undefined
    return key === undefined ? undefined : partAt(referredBy((node as Of<'MemberExpression'>).object, hidden), [key])
  }

  function contentsOf(node: Node, hidden: unknown[]): Contents {
    const inner = innerOf(node)
    if (inner) return contentsOf(inner, 'params' in node ? [...hidden, ...node.params.map(nameOf)] : hidden)

    switch (node.type) {
      case 'StringLiteral': case 'NumericLiteral': case 'BooleanLiteral':
        return { written: { value: node.value } }
      case 'ArrayExpression':
        return {
          items: node.elements.flatMap(item => item?.type === 'SpreadElement'
            ? contentsOf(item.argument, hidden).items ?? [undefined]
            : [outlineOf(item ?? { type: 'NullLiteral', start: node.start }, undefined, hidden)]),
        }
      case 'ObjectExpression':
        return contentsOfObject(node, hidden)
      case 'TSEnumDeclaration':
        return { fields: new Map(node.members.map(each => [nameOf(each.id)!, outlineOf(each)])) }
      default:
        return referredBy(node, hidden)?.contents() ?? {}
    }
  }

  function contentsOfProperty(node: Of<'ObjectExpression'>['properties'][number], hidden: unknown[]): Contents {
    if (node.type === 'SpreadElement') return contentsOf(node.argument, hidden)
    const key = keyOf(node)
    const field = outlineOf(node.type === 'ObjectMethod' ? node : node.value, node, hidden)
    return key === undefined ? {} : { fields: new Map([[key, field]]) }
  }

  function contentsOfObject({ properties }: Of<'ObjectExpression'>, hidden: unknown[]): Contents {
    const parts = properties.map(property => contentsOfProperty(property, hidden))
    const lastOpen = parts.findLastIndex(part => !part.fields || part.isOpen)
    const fields = parts.flatMap((part, index) => [...part.fields ?? []].map(([key, field]): [string, Outline] =>
      [key, index < lastOpen ? { ...field, mayBeReplaced: true } : field]))
    return { fields: new Map(fields), isOpen: lastOpen >= 0 }
  }

  function addStatement(statement: Program['body'][number]): void {
    const isExport = statement.type === 'ExportNamedDeclaration'
    const node = (isExport && statement.declaration) || statement
    function declare(id: Node, value: Node): void {
      const name = nameOf(id) ?? ''
      addName(name, () => outlineOf(value, statement), { isExport })
      if (isExport) exported.set(name, declared.get(name)!)
    }

    if (node.type === 'TSEnumDeclaration') declare(node.id, node)
    if (node.type === 'VariableDeclaration' && node.kind === 'const') {
      for (const { id, init } of node.declarations) declare(id, init ?? id)
    }
    if (node.type === 'ExportDefaultDeclaration') exported.set('default', lazy(() => outlineOf(node.declaration, node)))
    if (node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression') {
      const { left, right } = node.expression
      const isModuleExports = source.text.slice(left.start!, left.end!) === 'module.exports'
      if (isModuleExports) exported.set('default', lazy(() => outlineOf(right, node)))
    }
    if (node.type === 'ImportDeclaration' || node.type === 'ExportNamedDeclaration') addSpecifiers(node)
  }

  function addSpecifiers({ source: from, specifiers }: Of<'ImportDeclaration' | 'ExportNamedDeclaration'>): void {
    const find = (name: string) => () => from ? importFrom(from.value)?.(name) : declared.get(name)?.()
    for (const each of specifiers) {
      if (each.type === 'ImportDefaultSpecifier') addName(each.local.name, find('default'))
      if (each.type === 'ImportSpecifier') addName(each.local.name, find(nameOf(each.imported)!))
      if (each.type === 'ExportSpecifier') exported.set(nameOf(each.exported)!, find(each.local.name))
    }
  }

  parseScript(source.text).body.forEach(addStatement)
  return name => exported.get(name)?.()
}
