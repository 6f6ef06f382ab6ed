// Follows a script's default export to where its parts are written, without running it.
import { type Node, parseScript, type Program, textOf, topLevelNames } from '../../host/parse-script'
import { lazy } from '../../runtime/lazy'
import { attachComments, type Span } from './comments'
import { type Contents, type Outline, partAt } from './outline'
import { createPlacer, type SourceText } from './text'

type Of<Type extends Node['type']> = Extract<Node, { type: Type }>

/** What a file exports, by name. */
export type Exports = Map<string, () => Outline | undefined>

const WRAPPERS = /^(?:define\w*Config|freeze)$/

function nameOf(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name
  return node.type === 'NumericLiteral' ? `${node.value}` : textOf(node)
}

function keyOf(node: Of<'ObjectProperty' | 'ObjectMethod' | 'MemberExpression'>): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : node.key
  return node.computed && key.type === 'Identifier' ? undefined : nameOf(key)
}

function scalarOf(node: Node): { value: unknown } | undefined {
  if (node.type === 'NumericLiteral' || node.type === 'BooleanLiteral') return { value: node.value }
  const isNegative = node.type === 'UnaryExpression' && node.operator === '-' && node.argument.type === 'NumericLiteral'
  const value = isNegative ? -(node.argument as Of<'NumericLiteral'>).value : textOf(node)
  return value === undefined ? undefined : { value }
}

/** Returns the expression inside a node that only passes its value on, such as `x as const` or a `define…(x)` call. */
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
    // A function is followed only if it declares no names other than its parameters.
    case 'ArrowFunctionExpression': case 'FunctionExpression': case 'ObjectMethod':
      return node.body
    case 'BlockStatement':
      return node.body[0]?.type === 'ReturnStatement' ? node.body[0].argument ?? undefined : undefined
  }
}

export function outlineOfScript(source: SourceText, importFrom: (specifier: string) => Exports | undefined): Exports {
  const { body, comments } = parseScript(source.text)
  const spans = comments.map(({ start, end }): Span => [start!, end!])
  const placeAt = createPlacer(source, attachComments(source.text, spans))
  const declared = new Map<string, () => Outline | undefined>()
  // A file's own export hides one from `export *`, even where it can't be followed.
  const ownExports = body.filter(node => node.type === 'ExportNamedDeclaration' && node.exportKind !== 'type')
  const exported: Exports = new Map(topLevelNames({ body: ownExports }).map(name => [name, () => undefined]))

  const following = new Set<Node>()

  /**
   * Names may refer to each other in a circle. If a name comes up again while it is being followed, it has no outline.
   */
  function follow<T>(name: Node, read: () => T): T | undefined {
    if (following.has(name)) return
    following.add(name)
    const found = read()
    following.delete(name)
    return found
  }

  /**
   * `at` is the node where a reader would say that it starts, such as a property's key. `hidden` has the names of the
   * parameters that are in scope.
   */
  function outlineOf(node: Node, at: Node = node, hidden: unknown[] = []): Outline {
    const inner = innerOf(node)
    if (inner) return outlineOf(inner, at, 'params' in node ? [...hidden, ...node.params.map(nameOf)] : hidden)

    const getNamed = lazy(() => referredBy(node, hidden))
    const ofNamed = <T>(read: (named: Outline) => T): T | undefined =>
      follow(node, () => getNamed() && read(getNamed()!))
    const place: Outline['place'] = () => {
      const own = placeAt(at.start!)
      // A part that only names a constant takes that constant's comment.
      return { ...own, comment: own.comment ?? ofNamed(named => named.place().comment) }
    }
    const written: Outline['written'] = () => ofNamed(named => named.written()) ?? scalarOf(node)
    return { place, written, contents: lazy(() => ofNamed(named => named.contents()) ?? contentsOf(node, hidden)) }
  }

  function referredBy(node: Node, hidden: unknown[]): Outline | undefined {
    if (node.type === 'Identifier') return hidden.includes(node.name) ? undefined : declared.get(node.name)?.()
    const key = node.type === 'MemberExpression' ? keyOf(node) : undefined
    return key === undefined ? undefined : partAt(referredBy((node as Of<'MemberExpression'>).object, hidden), [key])
  }

  function contentsOf(node: Node, hidden: unknown[]): Contents {
    switch (node.type) {
      case 'ArrayExpression':
        return {
          items: node.elements.flatMap(item => item?.type === 'SpreadElement'
            ? outlineOf(item.argument, item, hidden).contents().items ?? [undefined]
            : [outlineOf(item ?? { type: 'NullLiteral', start: node.start }, undefined, hidden)]),
        }
      case 'ObjectExpression': {
        const parts = node.properties.map(property => contentsOfProperty(property, hidden))
        const isOpen = parts.some(part => !part.fields || part.isOpen)
        return { fields: new Map(parts.flatMap(part => [...part.fields ?? []])), isOpen }
      }
      case 'TSEnumDeclaration':
        // A numeric enum also has the fields of its reverse mapping.
        return { fields: new Map(node.members.map(each => [nameOf(each.id)!, outlineOf(each)])), isOpen: true }
      default:
        return {}
    }
  }

  function contentsOfProperty(node: Of<'ObjectExpression'>['properties'][number], hidden: unknown[]): Contents {
    if (node.type === 'SpreadElement') return outlineOf(node.argument, node, hidden).contents()
    const key = keyOf(node)
    const field = outlineOf(node.type === 'ObjectMethod' ? node : node.value, node, hidden)
    return key === undefined ? {} : { fields: new Map([[key, field]]) }
  }

  function addStatement(statement: Program['body'][number]): void {
    const isExport = statement.type === 'ExportNamedDeclaration'
    const node = (isExport && statement.declaration) || statement
    function declare(id: Node, value: Node): void {
      const name = nameOf(id) ?? ''
      declared.set(name, lazy(() => outlineOf(value, statement)))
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
    if (node.type === 'ExportAllDeclaration' && node.exportKind !== 'type') {
      for (const [name, get] of importFrom(node.source.value) ?? []) exported.set(name, exported.get(name) ?? get)
    }
    if (node.type === 'ImportDeclaration' || node.type === 'ExportNamedDeclaration') addSpecifiers(node)
  }

  /** The object that `* as` makes of a file's exports. */
  function outlineOfAll(specifier: Of<'StringLiteral'>): Outline {
    const contents = lazy(() => {
      const exports = [...importFrom(specifier.value) ?? []].filter(([, get]) => get())
      return { fields: new Map(exports.map(([name, get]) => [name, get()!])), isOpen: true }
    })
    return { place: () => placeAt(specifier.start!), written: () => undefined, contents }
  }

  function addSpecifiers({ source: from, specifiers }: Of<'ImportDeclaration' | 'ExportNamedDeclaration'>): void {
    for (const each of specifiers) {
      const find = (name: string) => () => follow(each, () => (from ? importFrom(from.value) : declared)?.get(name)?.())
      if (each.type === 'ImportDefaultSpecifier') declared.set(each.local.name, find('default'))
      if (each.type === 'ImportSpecifier') declared.set(each.local.name, find(nameOf(each.imported)!))
      if (each.type === 'ImportNamespaceSpecifier') declared.set(each.local.name, lazy(() => outlineOfAll(from!)))
      if (each.type === 'ExportNamespaceSpecifier') exported.set(each.exported.name, lazy(() => outlineOfAll(from!)))
      if (each.type === 'ExportSpecifier') exported.set(nameOf(each.exported)!, find(each.local.name))
    }
  }

  body.forEach(addStatement)
  return exported
}
