import { setTimeout as sleep } from 'node:timers/promises'
import { useNitro } from '@nuxt/kit'
import { usesVite } from '../host/kit'
import { logger } from '../host/meta'
import type { Literal } from '../model/literal'
import { isSame } from '../model/unchecked'
import type { Context } from '../nuxt/context'

/** A build that fails never reloads. */
const FAILED_BUILD_MS = 10_000

/** What the app gets of a literal. Its comments and lines are only the editor's. */
function valueOf({ key, data, meta, members }: Literal): unknown[] {
  return [key, data, meta, members.map(member => member.name)]
}

/** What auto-imports, file names and compiled props are made from. */
function outlineOf({ key, kind, typeName, data, members }: Literal): unknown[] {
  const code = members[0]?.code ?? data
  return [key, kind, typeName, typeof code, Array.isArray(code)]
}

export function hasNewValues({ literals }: Context, next: Literal[]): boolean {
  return !isSame(literals.map(valueOf), next.map(valueOf))
}

export function needsRestart({ nuxt, server, literals, restartRules }: Context, next: Literal[]): boolean {
  // Only Nitro can be given a new runtime config while it runs.
  if (!usesVite(nuxt) || server.kind === 'other') return true
  return !isSame(literals.map(outlineOf), next.map(outlineOf)) || restartRules.some(rule => rule(next))
}

/** Writes what has changed, which Vite takes to the page. A comment or a moved line changes only the types. */
export async function update(context: Context, literals: Literal[]): Promise<void> {
  context.literals = literals
  for (const step of context.updateSteps) await step()
}

/** The server has its own copy of the code and of runtime config. Resolves once it is built. */
export async function rebuildServer(): Promise<void> {
  const nitro = useNitro()
  await nitro.updateConfig({})?.catch(logger.error)
  const built = new Promise(resolve => nitro.hooks.hookOnce('dev:reload', () => resolve(undefined)))
  await Promise.race([built, sleep(FAILED_BUILD_MS, undefined, { ref: false })])
}
