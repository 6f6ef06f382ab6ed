import { setTimeout as sleep } from 'node:timers/promises'
import { tryUseNitro } from '@nuxt/kit'
import { formatIssue, type Issue } from '../model/issue'
import type { Literal } from '../model/literal'
import { isSame } from '../sources/merge/unchecked'
import type { Context } from '../nuxt/context'
import { addErrorPage } from './error-page'
import { findIcons } from '../integrations/icons'
import { logger } from '../host/meta'
import { writeOutput } from '../nuxt/output'
import type { Reading } from '../nuxt/read'
import { waitForChange } from './watch'

/** How long the page has the process to itself, before slower work follows an edit. */
const HEAD_START_MS = 250
const RETRY_MS = 3000

/** What auto-imports, file names and compiled props are made from. */
function outlineOf({ key, kind, typeName, data, members }: Literal): unknown[] {
  const code = members[0]?.code ?? data
  return [key, kind, typeName, typeof code, Array.isArray(code)]
}

function needsRestart({ nuxt, current }: Context, next: Literal[]): boolean {
  const isVite = typeof nuxt.options.builder === 'string' && nuxt.options.builder.includes('vite')
  // Only Nitro can be given a new runtime config while it runs.
  if (!isVite || !tryUseNitro()) return true
  if (!isSame(current.literals.map(outlineOf), next.map(outlineOf))) return true
  const bundledIcons = new Set(findIcons(nuxt, current.literals))
  return findIcons(nuxt, next).some(icon => !bundledIcons.has(icon))
}

/** Returns a function that hands new literals to the running app. */
function createHotUpdate({ current }: Context, signal: AbortSignal): (literals: Literal[]) => Promise<void> {
  async function finish(literals: Literal[]): Promise<void> {
    await sleep(HEAD_START_MS)
    if (signal.aborted || current.literals !== literals) return
    for (const listener of current.listeners) await listener(literals)
    // Builds the server again, which has its own copy of the code and of runtime config.
    await tryUseNitro()?.updateConfig({})
  }

  return async (literals) => {
    current.literals = literals
    for (const listener of current.urgentListeners) await listener(literals)
    finish(literals).catch(error => logger.error(error))
  }
}

function warnOfNew(warnings: Issue[], earlier: Issue[]): void {
  const shown = new Set(earlier.map(formatIssue))
  warnings.map(formatIssue).filter(warning => !shown.has(warning)).forEach(warning => logger.warn(warning))
}

/** In dev, reads the sources again when one changes. Errors are shown, and the server stays up. */
export function followSources(context: Context, first: Reading, read: () => Promise<Reading>): void {
  const { nuxt, current } = context
  const closing = new AbortController()
  const { signal } = closing
  const showErrors = addErrorPage(nuxt)
  const hotUpdate = createHotUpdate(context, signal)
  let latest = first

  async function readAndApply(): Promise<void> {
    const earlier = latest
    latest = await read()
    if (signal.aborted) return
    const { literals, errors, warnings } = latest
    const hasChanged = !errors.length && !isSame(literals, current.literals)

    if (hasChanged && needsRestart(context, literals)) {
      logger.info('Restarting, since this change of literals needs it.')
      closing.abort()
      return nuxt.callHook('restart')
    }
    if (hasChanged) await hotUpdate(literals)
    writeOutput(context, latest.committed)
    showErrors(errors)
    warnOfNew(warnings, earlier.warnings)
  }

  async function follow(): Promise<void> {
    while (!signal.aborted) {
      await waitForChange(latest.changes, signal)
      if (signal.aborted) return
      await readAndApply().catch((error) => {
        // Another module's hook threw.
        logger.error(error)
        return sleep(RETRY_MS, undefined, { ref: false })
      })
    }
  }

  showErrors(first.errors)
  nuxt.hooks.hookOnce('build:done', () => void follow())
  nuxt.hook('close', () => closing.abort())
}
