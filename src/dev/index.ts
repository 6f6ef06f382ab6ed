import { setTimeout as sleep } from 'node:timers/promises'
import { trackDevBuilds } from '../host/dev-builds'
import { logger } from '../host/meta'
import { restart, signalOfClosing } from '../host/restart'
import { formatIssue, type Issue } from '../model/issue'
import type { Context } from '../nuxt/context'
import { keepOutputUnwatched } from '../nuxt/output'
import type { Reading } from '../nuxt/read'
import { hasNewValues, needsRestart, withoutRestart } from './compare'
import { addDevtoolsTab } from './devtools'
import { addErrorPage } from './error-page'
import { followRuntimeConfig } from './runtime-config'
import { updateOtherFiles, updatePage } from './update'
import { waitForChange } from './watch'

const RETRY_MS = 3000
const SLOW_SAVE_MS = 500
/** Vite serves the page from this process, so other work waits this long. */
const PAGE_FIRST_MS = 500

function warnOfNew(warnings: Issue[], earlier: Issue[]): void {
  const shown = new Set(earlier.map(formatIssue))
  warnings.map(formatIssue).filter(warning => !shown.has(warning)).forEach(warning => logger.warn(warning))
}

/** The server may import the `output` file too, which holds production's literals. */
function differsOnServer(earlier: Reading, next: Reading): boolean {
  return hasNewValues(earlier.literals, next.literals) || hasNewValues(earlier.committed ?? [], next.committed ?? [])
}

/** After each edit: read, compare, then update or restart. Errors are shown, and the server stays up. */
export function addDevLoop(context: Context, first: Reading, read: () => Promise<Reading>): void {
  const { nuxt, settings } = context
  const signal = signalOfClosing(nuxt)
  const builds = trackDevBuilds(nuxt, signal)
  const showErrors = addErrorPage(context)
  let latest = first
  let applied = first
  let isServerStale = false
  let serverBuilt = Promise.resolve()

  const restarts = ({ literals, errors }: Reading): boolean =>
    !errors.length && needsRestart(context, literals) && hasNewValues(context.literals, literals)

  /** In the middle of a save a file may be half written, or gone. Acting on that would reload the page. */
  async function readOnceSaved(): Promise<Reading> {
    const reading = await read()
    if (!reading.errors.length && !restarts(reading)) return reading
    await sleep(SLOW_SAVE_MS, undefined, { ref: false })
    return reading.changes.hasChanged() ? read() : reading
  }

  async function hotUpdate(reading: Reading): Promise<void> {
    // From now on Nitro may build from these values at any time. So the server needs a new build even if the edit is
    // undone.
    isServerStale ||= differsOnServer(applied, reading)
    applied = reading
    await updatePage(context, reading)
    const hasNewerEdit = await waitForChange(reading.changes, signal, PAGE_FIRST_MS)
    if (hasNewerEdit || signal.aborted) return

    await updateOtherFiles(context, reading)
    if (isServerStale) serverBuilt = builds.rebuildServer().catch(logger.error)
    isServerStale = false
    // Nitro never answers a request that is in progress when its build ends. So the error page stays until that build
    // has ended.
    void serverBuilt.then(() => {
      if (reading.changes === latest.changes && !signal.aborted) showErrors([])
    })
  }

  async function restartFor(reading: Reading): Promise<void> {
    logger.info('Restarting, since this change of literals needs it.')
    await serverBuilt
    await builds.waitUntilIdle()
    await restart(nuxt, signal)
    if (signal.aborted) return

    // The command line listens for one restart only, and may have used that up on one that it could not carry out.
    logger.warn('Nuxt has ignored the restart. Unless it is restarting already, stop it, and start it again.')
    await hotUpdate({ ...reading, literals: withoutRestart(context.literals, reading.literals) })
  }

  async function followEdit(): Promise<void> {
    const earlier = latest
    latest = await readOnceSaved()
    if (signal.aborted) return
    const { errors, warnings, changes } = latest
    context.sourceFiles = changes.files

    if (restarts(latest)) return restartFor(latest)
    warnOfNew(warnings, earlier.warnings)
    if (errors.length) showErrors(errors)
    else await hotUpdate(latest)
  }

  async function follow(): Promise<void> {
    while (await waitForChange(latest.changes, signal)) {
      await followEdit().catch((error) => {
        // Another module's hook threw.
        logger.error(error)
        return sleep(RETRY_MS, undefined, { ref: false })
      })
    }
  }

  if (settings.delivery === 'runtimeConfig') followRuntimeConfig(context)
  keepOutputUnwatched(context)
  addDevtoolsTab(context)
  showErrors(first.errors)
  nuxt.hooks.hookOnce('build:done', () => void follow())
}
