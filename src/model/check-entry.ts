import { type DataIssue, withExplanations } from '../runtime/core/check/explain'
import { type Checked, checkLiteral } from '../runtime/core/check/index'
import { type Issue, listSome } from './issue'
import type { Entry } from './literal'

interface Group extends DataIssue {
  /** Where else the same thing is wrong. */
  others: string[]
}

/** A problem without its values and paths, so that one mistake on many rows can be told once. */
function kindOfProblem(problem: string): string {
  return problem.replace(/^is .*, but /s, '').replace(/`.*`/s, '')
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
    const also = others.length ? ` The same goes for ${listSome(others.map(other => `\`${other}\``))}.` : ''
    errors.push({ source: entry.source, message: `\`${path}\` ${problem}.${also} ${hint}` })
  }
  return checked
}
