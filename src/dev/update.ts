// The steps of a hot update, in their order: the page, the other files, the server.
import { setTimeout as sleep } from 'node:timers/promises'
import { updateTemplates, useNitro } from '@nuxt/kit'
import { reloadNitro } from '../host/kit'
import { logger } from '../host/meta'
import type { Context, Phase } from '../nuxt/context'
import { writeOutput } from '../nuxt/output'
import type { Reading } from '../nuxt/read'

/** A build that fails never reloads. */
const FAILED_BUILD_MS = 10_000

/** A step that fails doesn't stop the others, or the page, the server and its config would come apart. */
async function runPhase({ files, steps }: Phase): Promise<void> {
  // Nuxt hands the files that changed to Vite.
  const writeFiles = (): unknown => updateTemplates({ filter: template => files.includes(template.dst) })
  for (const step of [writeFiles, ...steps]) {
    try {
      await step()
    }
    catch (error) {
      logger.error(error)
    }
  }
}

/** Writes the code, which Vite takes to the page. */
export async function updatePage(context: Context, { literals }: Reading): Promise<void> {
  context.literals = literals
  await runPhase(context.phases.page)
}

/** The types, runtime config and the `output` file. */
export async function updateOtherFiles(context: Context, { committed }: Reading): Promise<void> {
  await runPhase(context.phases.later)
  writeOutput(context, committed)
}

/** The server has its own copy of the code and of runtime config. Resolves once it is built. */
export async function rebuildServer(): Promise<void> {
  await reloadNitro()
  const built = new Promise(resolve => useNitro().hooks.hookOnce('dev:reload', () => resolve(undefined)))
  await Promise.race([built, sleep(FAILED_BUILD_MS, undefined, { ref: false })])
}
