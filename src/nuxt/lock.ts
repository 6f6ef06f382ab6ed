// Decides what a run does about the lock: it stops, warns or records.
import { existsSync } from 'node:fs'
import type { Nuxt } from '@nuxt/schema'
import { isCI } from 'std-env'
import { getEnvName, getProgramOverrides } from '../host/internals'
import type { Issue } from '../model/issue'
import type { Literal } from '../model/literal'
import type { Model } from '../model/model'
import { checkLock, type LockCheck } from '../storage'
import { findEnvironmentErrors, findUnguarded, limitTo } from '../storage/environments'
import { LOCK_FILE, printLock } from '../storage/format'
import type { Run } from './context'
import { describeChanged, lockPath, readLock, recordAfterSuccess } from './lock-file'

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

function printUnrecorded(nuxt: Nuxt, check: LockCheck): string {
  const [codes, record] = [describeChanged(check), '`nuxt prepare` outside CI, and commit the file.']
  if (existsSync(lockPath(nuxt))) return `The ${codes} have changes that are not recorded. Run ${record}`
  return `The file is missing, so nothing guards the ${codes}.
    If the app has ever had this file, restore it from version control, since a new one would accept any edit.
    If it never had one, run ${record}`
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
