import { useNitro } from '@nuxt/kit'
import { logger } from '../host/meta'
import type { Literal } from '../model/literal'
import type { Context } from '../nuxt/context'
import { isSame } from '../sources/merge/unchecked'

/** What auto-imports, file names and compiled props are made from. */
function outlineOf({ key, kind, typeName, data, members }: Literal): unknown[] {
  const code = members[0]?.code ?? data
  return [key, kind, typeName, typeof code, Array.isArray(code)]
}

export function needsRestart({ nuxt, server, literals, restartRules }: Context, next: Literal[]): boolean {
  const isVite = typeof nuxt.options.builder === 'string' && nuxt.options.builder.includes('vite')
  // Only Nitro can be given a new runtime config while it runs.
  if (!isVite || server.kind === 'other') return true
  return !isSame(literals.map(outlineOf), next.map(outlineOf)) || restartRules.some(rule => rule(next))
}

/** Hands new literals to the running app. */
export async function hotUpdate(context: Context, literals: Literal[]): Promise<void> {
  context.literals = literals
  for (const step of context.updateSteps) await step()
  // Builds the server again, which has its own copy of the code and of runtime config.
  useNitro().updateConfig({})?.catch(logger.error)
}
