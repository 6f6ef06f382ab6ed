// Tells how much an edit changes: only what the editor shows, the values too, or something that needs a restart.
import { usesVite } from '../host/vite'
import type { Literal } from '../model/literal'
import { isSame } from '../model/unchecked'
import type { Context } from '../nuxt/context'

/** The part of a literal that the app gets. Its comments and lines are left out, since only the editor shows them. */
function valueOf({ key, data, meta, members }: Literal): unknown[] {
  return [key, data, meta, members.map(member => member.name)]
}

/** What auto-imports, file names and compiled props are made from. */
function outlineOf({ key, kind, typeName, data, members }: Literal): unknown[] {
  const code = members[0]?.code ?? data
  return [key, kind, typeName, typeof code, Array.isArray(code)]
}

export function hasNewValues(literals: Literal[], next: Literal[]): boolean {
  return !isSame(literals.map(valueOf), next.map(valueOf))
}

export function needsRestart({ nuxt, server, literals, restartRules }: Context, next: Literal[]): boolean {
  // Only Nitro can be given a new runtime config while it runs.
  if (!usesVite(nuxt) || server.kind === 'other') return true
  return !isSame(literals.map(outlineOf), next.map(outlineOf)) || restartRules.some(rule => rule(next))
}

/** Returns the running literals. Each is replaced by its next version if a hot update can deliver that version. */
export function withoutRestart(running: Literal[], next: Literal[]): Literal[] {
  const nextByKey = new Map(next.map(literal => [literal.key, literal]))
  return running.map((literal) => {
    const edited = nextByKey.get(literal.key)
    return edited && isSame(outlineOf(literal), outlineOf(edited)) ? edited : literal
  })
}
