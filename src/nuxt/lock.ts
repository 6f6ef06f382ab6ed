import { existsSync } from 'node:fs'
import type { Nuxt } from '@nuxt/schema'
import { join } from 'pathe'
import { isCI } from 'std-env'
import { type Issue, quoteKey } from '../model/issue'
import type { Model } from '../model/model'
import { parseJson } from '../sources/formats/json'
import { FileError, readText } from '../sources/formats/text'
import { checkLock } from '../storage'
import { findEnvironmentErrors, findUnguarded } from '../storage/environments'
import { AFTER_MERGE, type Lock, LOCK_FILE, printLock, toLock } from '../storage/format'
import { getEnvName, getProgramOverrides, isPreparing } from '../host/internals'
import { logger } from '../host/meta'
import { writeAtomically } from '../host/write-file'
import type { Run } from './context'

const LOCAL_ENV_NAMES = ['', 'development', 'test']

export function lockPath(nuxt: Nuxt): string {
  return join(nuxt.options.rootDir, LOCK_FILE)
}

interface LockFile {
  lock: Lock
  isOldFormat?: boolean
  issue?: Issue
}

function readLock(file: string): LockFile {
  try {
    if (!existsSync(file)) return { lock: new Map() }
    // The lock holds many lists, so it may be larger than any one source.
    const text = readText(file, { isLimited: false })
    const conflictLine = text.split('\n').findIndex(line => line.startsWith('<<<<<<<')) + 1
    if (conflictLine) throw new FileError(`The file has a merge conflict. ${AFTER_MERGE}`, conflictLine)
    return toLock(parseLock(text))
  }
  catch (error) {
    const { line, message } = error as FileError
    return { lock: new Map(), issue: { source: LOCK_FILE, line, message } }
  }
}

/** The parser's own advice, to correct the file by hand, could record two members for one code. */
function parseLock(text: string): unknown {
  try {
    return parseJson(text)
  }
  catch (error) {
    const hint = `Restore it from version control. After a merge: ${AFTER_MERGE}`
    throw new FileError(`The file is not valid JSON. ${hint}`, (error as FileError).line)
  }
}

function writeAfterSuccess(nuxt: Nuxt, lock: Lock, what: string): void {
  function write(): void {
    writeAtomically(lockPath(nuxt), printLock(lock))
    logger.success(`Recorded ${what} in ${LOCK_FILE}. Commit it.`)
  }
  if (isPreparing(nuxt)) nuxt.hooks.hookOnce('prepare:types', write)
  // Added late, so that it follows the server's build.
  else nuxt.hooks.hookOnce('ready', () => void nuxt.hooks.hookOnce('build:done', write))
}

function checkEnvironment(nuxt: Nuxt, { literals, errors, warnings }: Model, production: Model): void {
  errors.push(...findEnvironmentErrors(literals, production.literals))
  const envName = getEnvName(nuxt)
  const isDeployment = !LOCAL_ENV_NAMES.includes(envName) && !getProgramOverrides(nuxt)?.ltrl
  if (isDeployment) warnings.push(...findUnguarded(literals, production.literals, envName))
}

/** Holds production's lists to the lock file, and adds what it finds to the model's errors or warnings. */
export function guardStoredCodes({ nuxt, isDev }: Run, model: Model, production: Model): void {
  const { errors, warnings } = model
  const problems = isDev ? warnings : errors

  const { lock, isOldFormat, issue } = readLock(lockPath(nuxt))
  // A literal with an error would look as if it were gone.
  const isWhole = !production.errors.length
  const readable = [...lock].filter(([key]) => isWhole || production.literals.some(literal => literal.key === key))
  const { next, changed, hasNewNames, ...found } = checkLock(production.literals, new Map(readable))
  errors.push(...found.errors)
  warnings.push(...found.warnings)
  problems.push(...issue ? [issue] : found.breaks)
  if (!errors.length && production !== model) checkEnvironment(nuxt, model, production)
  if (errors.length || issue || found.breaks.length || !isWhole) return

  const mayWrite = !isDev && !isCI
  const codes = `codes of ${changed.map(key => quoteKey(key)).join(', ')}`
  if (changed.length && mayWrite) writeAfterSuccess(nuxt, next, `the ${codes}`)
  else if (changed.length) {
    const hint = 'Run `nuxt prepare` outside CI, and commit the file.'
    problems.push({ source: LOCK_FILE, message: `The ${codes} have changes that are not recorded. ${hint}` })
  }
  else if ((hasNewNames || isOldFormat) && mayWrite) writeAfterSuccess(nuxt, next, 'the members\' names')
}
