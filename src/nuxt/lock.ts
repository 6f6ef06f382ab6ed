import { existsSync } from 'node:fs'
import type { Nuxt } from '@nuxt/schema'
import { join } from 'pathe'
import { isCI } from 'std-env'
import { type Issue, quoteKey } from '../model/issue'
import type { Model } from '../model/model'
import { parseJson } from '../sources/formats/json'
import { FileError, readText } from '../sources/formats/text'
import { checkLock } from '../storage'
import { type Lock, LOCK_FILE, printLock, toLock } from '../storage/format'
import { isPreparing } from './internals'
import { logger } from './meta'
import { writeAtomically } from './write-file'

export function lockPath(nuxt: Nuxt): string {
  return join(nuxt.options.rootDir, LOCK_FILE)
}

function readLock(file: string, issues: Issue[]): Lock {
  try {
    if (!existsSync(file)) return new Map()
    const text = readText(file)
    const conflictLine = text.split('\n').findIndex(line => line.startsWith('<<<<<<<')) + 1
    if (conflictLine) throw new FileError('The file has a merge conflict. Keep the lines of both sides.', conflictLine)
    return toLock(parseJson(text))
  }
  catch (error) {
    const { line, message } = error as FileError
    issues.push({ source: LOCK_FILE, line, message })
    return new Map()
  }
}

function writeAfterSuccess(nuxt: Nuxt, lock: Lock, names: string): void {
  function write(): void {
    writeAtomically(lockPath(nuxt), printLock(lock))
    logger.success(`Recorded the codes of ${names} in ${LOCK_FILE}. Commit it.`)
  }
  if (isPreparing(nuxt)) nuxt.hooks.hookOnce('prepare:types', write)
  // Added late, so that it follows the server's build.
  else nuxt.hooks.hookOnce('ready', () => void nuxt.hooks.hookOnce('build:done', write))
}

/** Holds the model to the lock file, and adds what it finds to the model's errors or warnings. */
export function guardStoredCodes(nuxt: Nuxt, { literals, errors, warnings }: Model): void {
  // A literal with an error would look as if it were gone.
  if (errors.length) return
  const onlyWarns = nuxt.options.dev && !isPreparing(nuxt)
  const problems = onlyWarns ? warnings : errors

  const readIssues: Issue[] = []
  const { next, changed, ...found } = checkLock(literals, readLock(lockPath(nuxt), readIssues))
  errors.push(...found.errors)
  problems.push(...readIssues, ...found.breaks)
  if (!changed.length || errors.length || readIssues.length) return

  const names = changed.map(key => quoteKey(key)).join(', ')
  if (!onlyWarns && !isCI) return writeAfterSuccess(nuxt, next, names)
  const hint = 'Run `nuxt prepare` outside CI, and commit the file.'
  problems.push({ source: LOCK_FILE, message: `The codes of ${names} have changes that are not recorded. ${hint}` })
}
