import { type DataIssue, withExplanations } from '../runtime/core/check/explain'
import { type Checked, checkLiteral } from '../runtime/core/check/index'
import type { Issue } from './issue'
import type { Entry } from './model'

const MAX_PATHS_SHOWN = 5

interface Group extends DataIssue {
  /** Where else the same thing is wrong. */
  others: string[]
}

/** A problem without its values and paths, so that one mistake on many rows can be told once. */
function kindOfProblem(problem: string): string {
  return problem.replace(/^is .*, but /s, '').replace(/`.*`/s, '')
}

function listOthers(paths: string[]): string {
  if (!paths.length) return ''
  const shown = paths.slice(0, MAX_PATHS_SHOWN).map(path => `\`${path}\``).join(', ')
  const rest = paths.length - MAX_PATHS_SHOWN
  return ` The same goes for ${shown}${rest > 0 ? ` and ${rest} more` : ''}.`
}

/** Checks one entry, and adds one error for each thing that is wrong with it. `plainHint` stands in for any setting. */
export function checkEntry(entry: Entry, root: string, errors: Issue[], plainHint?: string): Checked | undefined {
  const groups = new Map<string, Group>()

  function addToGroup(path: string, problem: string, hint = plainHint!): void {
    const kind = kindOfProblem(problem) + hint
    const group = groups.get(kind)
    if (group) group.others.push(path)
    else groups.set(kind, { path, problem, hint, others: [] })
  }
  const checked = checkLiteral(entry, root, plainHint ? addToGroup : withExplanations(entry, root, addToGroup))

  for (const { path, problem, hint, others } of groups.values()) {
    errors.push({ source: entry.source, message: `\`${path}\` ${problem}.${listOthers(others)} ${hint}` })
  }
  return checked
}
