import { existsSync } from 'node:fs'
import type { Nuxt } from '@nuxt/schema'
import { join } from 'pathe'
import { isCI } from 'std-env'
import { type Issue, quoteKey } from '../model/issue'
import type { Literal } from '../model/literal'
import type { Model } from '../model/model'
import { parseJson } from '../sources/formats/json'
import { FileError, readText } from '../sources/formats/text'
import { checkLock, type LockCheck } from '../storage'
import { findEnvironmentErrors, findUnguarded, limitTo } from '../storage/environments'
import { AFTER_MERGE, type Lock, LOCK_FILE, printLock, toLock } from '../storage/format'
import { getEnvName, getProgramOverrides } from '../host/internals'
import { logger, stop } from '../host/meta'
import { describeFailedWrite, writeAtomically } from '../host/write-file'
import type { Run } from './context'

/** The literals as a plain `nuxt build` has them. The committed files hold these, whatever the run. */
export interface Production {
  literals: Literal[]
  /**
   * False when this run can't be sure that it has all of them. It then writes neither the lock nor the `output` file.
   */
  isWhole: boolean
}

const LOCAL_ENV_NAMES = ['', 'development', 'test']

/** std-env takes any text in `CI` for true. */
const isInCI = (): boolean => isCI && !/^(?:false|0)$/i.test(process.env.CI ?? '')

export function lockPath(nuxt: Nuxt): string {
  return join(nuxt.options.rootDir, LOCK_FILE)
}

function readLock(file: string): { lock: Lock, isOldFormat?: boolean, issue?: Issue } {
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

const describeChanged = ({ changed }: LockCheck): string => `codes of ${changed.map(key => quoteKey(key)).join(', ')}`

function printUnrecorded(nuxt: Nuxt, check: LockCheck): string {
  const [codes, record] = [describeChanged(check), '`nuxt prepare` outside CI, and commit the file.']
  if (existsSync(lockPath(nuxt))) return `The ${codes} have changes that are not recorded. Run ${record}`
  return `The file is missing, so nothing guards the ${codes}.
    If the app has ever had this file, restore it from version control, since a new one would accept any edit.
    If it never had one, run ${record}`
}

function recordAfterSuccess({ nuxt, command }: Run, check: LockCheck): void {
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

function checkEnvironment(nuxt: Nuxt, { literals, errors, warnings }: Model, production: Production): void {
  errors.push(...findEnvironmentErrors(literals, production.literals))
  const envName = getEnvName(nuxt)
  const isDeployment = !LOCAL_ENV_NAMES.includes(envName) && !getProgramOverrides(nuxt)?.ltrl
  if (isDeployment) warnings.push(...findUnguarded(literals, production.literals, envName))
}

/** Compares production's lists with the lock file, reports to the model, and records what is new. */
export function guardStoredCodes(run: Run, model: Model, production: Production): void {
  const { nuxt, command } = run
  const isDev = command === 'dev'
  const { literals, isWhole } = production
  const { lock, isOldFormat, issue } = readLock(lockPath(nuxt))
  const check = checkLock(literals, isWhole ? lock : limitTo(lock, literals))

  // In dev nothing about the lock stops the app.
  const report = (issues: Issue[]): void => void model[isDev ? 'warnings' : 'errors'].push(...issues)
  const breaks = issue ? [issue] : check.breaks
  model.errors.push(...check.errors)
  model.warnings.push(...check.warnings)
  report(breaks)
  if (!model.errors.length && literals !== model.literals) checkEnvironment(nuxt, model, production)
  if (model.errors.length || breaks.length || !isWhole) return

  if (!isDev && !isInCI()) {
    if (isOldFormat || printLock(check.next) !== printLock(lock)) recordAfterSuccess(run, check)
  }
  else if (check.changed.length) report([{ source: LOCK_FILE, message: printUnrecorded(nuxt, check) }])
}
