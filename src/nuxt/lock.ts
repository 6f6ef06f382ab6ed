import { existsSync } from 'node:fs'
import type { Nuxt } from '@nuxt/schema'
import { join } from 'pathe'
import { isCI } from 'std-env'
import { type Issue, quoteKey } from '../model/issue'
import type { Literal } from '../model/literal'
import type { Model } from '../model/model'
import { parseJson } from '../sources/formats/json'
import { FileError, readText } from '../sources/formats/text'
import { checkLock } from '../storage'
import { findEnvironmentErrors, findUnguarded, limitTo } from '../storage/environments'
import { AFTER_MERGE, type Lock, LOCK_FILE, printLock, toLock } from '../storage/format'
import { getEnvName, getProgramOverrides, isPreparing } from '../host/internals'
import { logger } from '../host/meta'
import { writeAtomically } from '../host/write-file'
import type { Run } from './context'

/** The literals as a plain `nuxt build` has them. The committed files hold these, whatever the run. */
export interface Production {
  literals: Literal[]
  /** False when this run can't be sure of them. It then writes neither file. */
  isWhole: boolean
}

const LOCAL_ENV_NAMES = ['', 'development', 'test']

export function lockPath(nuxt: Nuxt): string {
  return join(nuxt.options.rootDir, LOCK_FILE)
}

function readLock(file: string): { lock: Lock, isOldFormat?: boolean, issue?: Issue } {
  if (!existsSync(file)) return { lock: new Map() }
  let text = ''
  try {
    // The lock holds many lists, so it may be larger than any one source.
    text = readText(file, { isLimited: false })
    return toLock(parseJson(text))
  }
  catch (error) {
    const { line, message } = error as FileError
    const conflictLine = text.split('\n').findIndex(each => each.startsWith('<<<<<<<')) + 1
    // The parser's own advice, to correct the file by hand, could record two members for one code.
    const problem = conflictLine ? 'has a merge conflict.' : 'is not valid JSON. Restore it. After a merge:'
    const advice = error instanceof FileError ? `The file ${problem} ${AFTER_MERGE}` : message
    return { lock: new Map(), issue: { source: LOCK_FILE, line: conflictLine || line, message: advice } }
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

function checkEnvironment(nuxt: Nuxt, { literals, errors, warnings }: Model, production: Production): void {
  errors.push(...findEnvironmentErrors(literals, production.literals))
  const envName = getEnvName(nuxt)
  const isDeployment = !LOCAL_ENV_NAMES.includes(envName) && !getProgramOverrides(nuxt)?.ltrl
  if (isDeployment) warnings.push(...findUnguarded(literals, production.literals, envName))
}

/** Holds production's lists to the lock file, and adds what it finds to the model's errors or warnings. */
export function guardStoredCodes({ nuxt, isDev }: Run, model: Model, production: Production): void {
  const { errors, warnings } = model
  const { literals, isWhole } = production
  const problems = isDev ? warnings : errors

  const { lock, isOldFormat, issue } = readLock(lockPath(nuxt))
  const { next, changed, hasNewNames, ...found } = checkLock(literals, isWhole ? lock : limitTo(lock, literals))
  errors.push(...found.errors)
  warnings.push(...found.warnings)
  problems.push(...issue ? [issue] : found.breaks)
  if (!errors.length && literals !== model.literals) checkEnvironment(nuxt, model, production)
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
