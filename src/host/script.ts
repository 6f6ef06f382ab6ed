import { isReferenceIdentifier, ScopeTracker, walk } from 'oxc-walker'

export type Program = Extract<Parameters<typeof walk>[0], { type: 'Program' }>
export type Node = Parameters<typeof isReferenceIdentifier>[0]

export interface Reference {
  name: string
  /** How the name was declared, such as `Import`. Absent for a global. */
  declaredAs?: string
  /** The nodes from the program down to the identifier. */
  trail: Node[]
}

/** Finds each place where the code reads one of these names. */
export function findReferences(program: Program, names: { has: (name: string) => boolean }): Reference[] {
  const scopeTracker = new ScopeTracker({ preserveExitedScopes: true })
  // The first pass finds declarations, since they hoist.
  walk(program, { scopeTracker })
  scopeTracker.freeze()

  const references: Reference[] = []
  const trail: Node[] = []
  walk(program, {
    scopeTracker,
    enter(node, parent) {
      trail.push(node)
      if (node.type !== 'Identifier' || !names.has(node.name) || parent?.type === 'ImportSpecifier') return
      if (parent?.type !== 'ExportSpecifier' && !isReferenceIdentifier(node, parent)) return
      references.push({ name: node.name, declaredAs: scopeTracker.getDeclaration(node.name)?.type, trail: [...trail] })
    },
    leave: () => void trail.pop(),
  })
  return references
}
