import { watch } from 'node:fs'
import { dirname } from 'pathe'
import { attempt } from '../host/attempt'
import type { Changes } from '../host/changes'

type Watched = Pick<Changes, 'files' | 'hasChanged'>

/** A watcher misses saves on some mounted drives, and a folder's first file. */
const POLL_MS = 300
/** An editor may empty a file before it writes it. */
const SETTLE_MS = 10

/** Gives true once something has changed, or false after `signal` or the time limit. */
export function waitForChange(changes: Watched, signal: AbortSignal, limitMs?: number): Promise<boolean> {
  const { files, hasChanged } = changes
  return new Promise((resolve) => {
    let settling: NodeJS.Timeout | undefined
    const polling = setInterval(check, POLL_MS).unref()
    const limit = limitMs === undefined ? undefined : setTimeout(finish, limitMs, false).unref()
    // The folders are watched and not the files, since an atomic save replaces a file.
    const watchers = [...new Set([...files].map(dirname))]
      .map(dir => attempt(() => watch(dir, { persistent: false }, checkSoon).on('error', checkSoon)))

    function checkSoon(): void {
      clearTimeout(settling)
      settling = setTimeout(check, SETTLE_MS).unref()
    }

    function check(): void {
      if (signal.aborted || hasChanged()) finish(!signal.aborted)
    }

    function finish(isChanged: boolean): void {
      clearInterval(polling)
      clearTimeout(settling)
      clearTimeout(limit)
      watchers.forEach(watcher => watcher?.close())
      resolve(isChanged)
    }
  })
}
