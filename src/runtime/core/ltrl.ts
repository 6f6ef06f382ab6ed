import { type Checked, checkLiteral } from './check/index'
import type { DataIssue, Path } from './check/issue'
import { describeOwnerIssue } from './check/owner'
import { describeProblem, isLargeNumber, isStrayMember } from './check/problems'
import { splitLongForm } from './check/settings'
import { checkStorage, describeStorageIssue } from './check/storage'
import { fail } from './error'
import { createLiteral } from './literal/index'
import { codesOf } from './meta'
import { quotePath } from './path'
import type { Refusal } from './types/data'
import type { LtrlArgument, LtrlOf, LtrlSettings } from './types/input'
import type { MistakeIn } from './types/mistakes'

const ROOT = 'value'
const HINT = 'Correct it, or say how to read it: { $data, code, label, optional, kind }.'

function reject(path: Path, sentences: string): never {
  fail('INVALID_LITERAL', `${quotePath(ROOT, path)} ${sentences}`)
}

function rejectIssue(issue: DataIssue): never {
  const hint = isLargeNumber(issue) ? 'Write it as a string.' : isStrayMember(issue) ? 'Take it out.' : HINT
  reject(issue.path, `${describeProblem(issue, ROOT)}. ${hint}`)
}

function assertSettingsFitCodes(list: Checked, settings: LtrlSettings): void {
  const codes = codesOf(list.data, list.meta)
  const ownerIssue = settings.of && describeOwnerIssue(list, settings.of)
  if (ownerIssue) reject(['of'], ownerIssue)
  const [issue] = checkStorage(codes, settings)
  if (issue) reject(issue.path, describeStorageIssue(issue, codes))
}

/** Makes a frozen literal object from plain data or a long form, and leaves the argument untouched. */
export function ltrl<const T extends LtrlArgument>(value: Refusal<MistakeIn<T>, T>): LtrlOf<T> {
  const written = splitLongForm(value)
  const { data, meta } = checkLiteral(written, rejectIssue)!
  let checkMore: typeof assertSettingsFitCodes | undefined
  try {
    // Spelled out like this, so that a bundler drops the check from a production build.
    if (process.env.NODE_ENV !== 'production') checkMore = assertSettingsFitCodes
  }
  catch {
    // A browser with no bundler has no `process`.
  }
  checkMore?.({ data, meta }, written.settings ?? {})
  return createLiteral(data, meta, 'this literal', {}) as unknown as LtrlOf<T>
}
