import { setTimeout as sleep } from 'node:timers/promises'
import { updateTemplates, useNitro } from '@nuxt/kit'
import { usesVite } from '../host/kit'
import { logger } from '../host/meta'
import type { Literal } from '../model/literal'
import { isSame } from '../model/unchecked'
import type { Context, Phase } from '../nuxt/context'
import { writeOutput } from '../nuxt/output'
import type { Reading } from '../nuxt/read'

/** Vite serves the page from this process, so other work waits this long. */
const PAGE_FIRST_MS = 500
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

export function hasNewValues(literals: Literal[], next: Literal[]): boolean {
  return !isSame(literals.map(valueOf), next.map(valueOf))
}

export function needsRestart({ nuxt, server, literals, restartRules }: Context, next: Literal[]): boolean {
  // Only Nitro can be given a new runtime config while it runs.
  if (!usesVite(nuxt) || server.kind === 'other') return true
  return !isSame(literals.map(outlineOf), next.map(outlineOf)) || restartRules.some(rule => rule(next))
}

/** Nuxt hands the files that changed to Vite. */
async function runPhase({ files, steps }: Phase): Promise<void> {
  await updateTemplates({ filter: template => files.includes(template.dst) })
  steps.forEach(step => step())
}

/** The server has its own copy of the code and of runtime config. Resolves once it is built. */
async function rebuildServer(): Promise<void> {
  const nitro = useNitro()
  await nitro.updateConfig({})
  const built = new Promise(resolve => nitro.hooks.hookOnce('dev:reload', () => resolve(undefined)))
  await Promise.race([built, sleep(FAILED_BUILD_MS, undefined, { ref: false })])
}

export interface Updater {
  /** Writes the code, which Vite takes to the page. The types, the server and the `output` file follow. */
  update: (reading: Reading) => Promise<void>
  /** Waits for all that follows. */
  settle: () => Promise<void>
}

/** What has yet to follow is dropped after `signal`, or once a newer reading has come. */
export function createUpdater(context: Context, signal: AbortSignal): Updater {
  let onServer = context.literals
  let following = Promise.resolve()
  let rebuilding = Promise.resolve()

  async function follow({ literals, committed }: Reading): Promise<void> {
    if (signal.aborted || literals !== context.literals) return
    const isServerStale = hasNewValues(onServer, literals)
    onServer = literals
    await runPhase(context.phases.later)
    writeOutput(context, committed)
    if (isServerStale) rebuilding = rebuildServer().catch(logger.error)
  }

  return {
    async update(reading) {
      context.literals = reading.literals
      await runPhase(context.phases.page)
      following = Promise.all([following, sleep(PAGE_FIRST_MS)]).then(() => follow(reading)).catch(logger.error)
    },
    settle: () => following.then(() => rebuilding),
  }
}
