// The steps of a hot update that come before the server's rebuild: the page, then the other files.
import { updateTemplates } from '@nuxt/kit'
import { logger } from '../host/meta'
import type { Context, Phase } from '../nuxt/context'
import { writeOutput } from '../nuxt/output'
import type { Reading } from '../nuxt/read'

/**
 * A step that fails doesn't stop the others. Otherwise the page, the server and its config would get different values.
 */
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
