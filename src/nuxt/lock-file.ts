// Reads and writes ltrl.lock.json.
import { existsSync } from 'node:fs'
import type { Nuxt } from '@nuxt/schema'
import { join } from 'pathe'
import { logger, stop } from '../host/meta'
import { describeFailedWrite, writeAtomically } from '../host/write-file'
import { type Issue, quoteKey } from '../model/issue'
import { parseJson } from '../sources/formats/json'
import { FileError, readText } from '../sources/formats/text'
import type { LockCheck } from '../storage'
import { AFTER_MERGE, type Lock, LOCK_FILE, printLock, toLock } from '../storage/format'
import type { Run } from './context'

export function lockPath(nuxt: Nuxt): string {
  return join(nuxt.options.rootDir, LOCK_FILE)
}

export function readLock(file: string): { lock: Lock, isOldFormat?: boolean, issue?: Issue } {
  if (!existsSync(file)) return { lock: new Map() }
  let text = ''
  try {
    // The lock holds many lists, so it may be larger than any one source.
    text = readText(file, { isLimited: false })
    return toLock(parseJson(text).value)
  }
  catch (error) {
    const { line, message } = error as FileError
    const conflictLine = text.split('\n').findIndex(each => each.startsWith('<<<<<<<')) + 1
    // The parser's own advice, to correct the file by hand, could record two members for one code.
    const problem = conflictLine ? 'has a merge conflict.' : 'is not valid JSON. Restore it. After a merge:'
    const advice = error instanceof FileError && line ? `The file ${problem} ${AFTER_MERGE}` : message
    return { lock: new Map(), issue: { source: LOCK_FILE, line: conflictLine || line, message: advice } }
  }
}

export function describeChanged({ changed }: LockCheck): string {
  return `codes of ${changed.map(key => quoteKey(key)).join(', ')}`
}

export function recordAfterSuccess({ nuxt, command }: Run, check: LockCheck): void {
  function write(): void {
    const what = check.changed.length ? describeChanged(check) : 'members\' names'
    try {
      writeAtomically(lockPath(nuxt), printLock(check.next))
    }
    catch (error) {
      const hint = 'Run `nuxt prepare` where the file is writable, and commit it.'
      stop(`${LOCK_FILE}: ${describeFailedWrite(error)} So the ${what} are not recorded. ${hint}`)
    }
    logger.success(`Recorded the ${what} in ${LOCK_FILE}. Commit it.`)
    if (check.rewordings.length) logger.warn(check.rewordings.join('\n'))
  }
  if (command === 'prepare') nuxt.hooks.hookOnce('prepare:types', write)
  // The hook is added late, so that it runs after the server's build.
  else nuxt.hooks.hookOnce('ready', () => void nuxt.hooks.hookOnce('build:done', write))
}
