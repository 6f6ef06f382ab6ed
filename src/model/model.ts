import { describeOwnerIssue } from '../runtime/core/check/owner'
import { describe } from '../runtime/core/describe'
import { pathTo, quotePath } from '../runtime/core/path'
import { checkEntry } from './check-entry'
import { type Issue, issueAt, quoteKey } from './issue'
import type { Entry, Literal } from './literal'
import { listMembers } from './members'
import { describeMisreading } from './misreadings'
import { typeNameOf } from './names'
import { RESERVED_TYPE_NAMES } from './vocabulary'

export interface Model {
  /** The entries that have no error. */
  literals: Literal[]
  errors: Issue[]
  warnings: Issue[]
}

/** Gives the entry the name of its type, unless one of the module's own types or an earlier entry has that name. */
function claimTypeName(entry: Entry, owners: Map<string, Entry>, { errors, warnings }: Model): string | undefined {
  const { key } = entry
  const typeName = typeNameOf(key)
  const owner = owners.get(typeName)

  if (RESERVED_TYPE_NAMES.has(typeName)) {
    const problem = `${quoteKey(key)} gets no named type, because \`${typeName}\` is one of nuxt-ltrl's own`
    warnings.push(issueAt(entry, `${problem}. Use \`LtrlValue<${describe(key)}>\`, or rename the key.`))
    return
  }
  if (owner) {
    const problem = `${quoteKey(key)} and ${quoteKey(owner.key)} in ${owner.source} both give the type \`${typeName}\``
    errors.push(issueAt(entry, `${problem}. Rename one of them.`))
    return
  }
  owners.set(typeName, entry)
  return typeName
}

function findOwnerErrors(literal: Literal): Issue[] {
  const { key, settings: { of } } = literal
  const sentences = of && describeOwnerIssue(literal, of)
  if (!sentences) return []
  return [issueAt(literal, `${quotePath('', [key, 'of'])} ${sentences}`, { path: ['of'], isInSettings: true })]
}

/** Checks and classifies the entries. */
export function buildModel(entries: Entry[]): Model {
  const model: Model = { literals: [], errors: [], warnings: [] }
  const owners = new Map<string, Entry>()

  for (const entry of entries) {
    const { key, settings = {} } = entry
    const checked = checkEntry(entry, pathTo('', key), model.errors)
    const typeName = claimTypeName(entry, owners, model)
    if (!checked) continue

    const members = listMembers(checked, !Array.isArray(entry.data))
    const literal: Literal = { ...entry, ...checked, kind: checked.meta.kind, settings, members, typeName }
    model.literals.push(literal)
    model.errors.push(...findOwnerErrors(literal))

    const misreading = describeMisreading(literal, entry)
    if (misreading) model.warnings.push(issueAt(entry, misreading))
  }
  return model
}
