import { mostCommon } from '../runtime/core/check/count'
import { type Checked, checkLiteral } from '../runtime/core/check/index'
import type { DataIssue, Path } from '../runtime/core/check/issue'
import { shapeOf } from '../runtime/core/check/options'
import { describeProblem } from '../runtime/core/check/problems'
import type { Fields } from '../runtime/core/data'
import { listSome } from '../runtime/core/describe'
import { quotePath } from '../runtime/core/path'
import { groupPairs } from './group'
import { hintFor } from './hints'
import { type Issue, issueAt, quoteKey } from './issue'
import { describeExcess, describeTooManyIssues, MAX_ISSUES } from './limits'
import type { Entry } from './literal'
import { offerToUnwrap } from './wrappers'

/** The kinds of issue that a wrapper around a list gives, when it is read as a list itself. */
const LIST_ISSUES: DataIssue['kind'][] = ['not-a-member', 'member-type', 'missing-field', 'own-key', 'label-type']

/** Issues that have the same signature are one mistake. The message names it once, however many options have it. */
function signatureOf(issue: DataIssue, root: string): string {
  if (issue.isInSettings) return quotePath(root, issue.path)
  return issue.kind === 'not-json' ? describeProblem(issue, root) : issue.kind
}

/** Finds the option whose fields differ from the usual ones, and the field that may be a misspelling. */
function findOddOption({ options = [] }: DataIssue, entry: Entry, root: string): [Path, string] | undefined {
  const varying = new Set(shapeOf(options, entry.settings ?? {}).varying)
  const fieldsOf = (option: Fields): string[] => Object.keys(option).filter(field => varying.has(field))
  const shapes = options.map(([, option]) => JSON.stringify(fieldsOf(option).sort()))
  const usualShape = mostCommon(shapes)!
  const [usualKey, usual] = options[shapes.indexOf(usualShape)]!
  const [oddKey, odd] = options[shapes.findIndex(shape => shape !== usualShape)]!

  const extra = fieldsOf(odd).find(field => !Object.hasOwn(usual, field))
  const missing = fieldsOf(usual).find(field => !Object.hasOwn(odd, field))
  if (extra === undefined || missing === undefined) return
  return [[oddKey], `has ${quoteKey(extra)}, but ${quotePath(root, [usualKey])} has ${quoteKey(missing)}`]
}

/** Runs the check, and stops it once it has found more issues than are worth their memory. */
function collectIssues(entry: Entry): { checked?: Checked, issues: DataIssue[] } {
  const issues: DataIssue[] = []
  try {
    const checked = checkLiteral(entry, (issue) => {
      if (issues.push(issue) > MAX_ISSUES) throw new RangeError('Too many issues')
    })
    return { checked, issues }
  }
  catch (error) {
    if (issues.length > MAX_ISSUES) return { issues }
    throw error
  }
}

/** Checks one entry, and adds an error for each mistake. If `plainHint` is given, it replaces every usual hint. */
export function checkEntry(entry: Entry, root: string, errors: Issue[], plainHint?: string): Checked | undefined {
  const refuse = (problem: string): void => void errors.push(issueAt(entry, `${quotePath(root, [])} ${problem}`))
  const excess = describeExcess(entry)
  if (excess) return void refuse(excess)

  const { checked, issues } = collectIssues(entry)
  if (issues.length > MAX_ISSUES) {
    refuse(describeTooManyIssues(entry, root))
    issues.length = 1
  }
  const isRefusedAsList = !plainHint && issues.some(issue => LIST_ISSUES.includes(issue.kind))
  // The offer to unwrap the data is made once, with the first error.
  let unwrap = isRefusedAsList ? offerToUnwrap(entry) : undefined

  for (const [issue, ...others] of groupPairs(issues.map(each => [signatureOf(each, root), each])).values()) {
    const odd = issue.kind === 'missing-field' ? findOddOption(issue, entry, root) : undefined
    const [path, problem] = odd ?? [issue.path, describeProblem(issue, root)]
    const also = others.length ? ` The same goes for ${listSome(others.map(each => quotePath(root, each.path)))}.` : ''
    const hint = [plainHint ?? hintFor(issue, entry), ...unwrap ? [unwrap] : []].join('\n    ')
    unwrap = undefined
    errors.push(issueAt(entry, `${quotePath(root, path)} ${problem}.${also} ${hint}`, { ...issue, path }))
  }
  return checked
}
