import type { Checked } from '../runtime/core/check/index'
import type { Written } from '../runtime/core/check/settings'
import type { LtrlKind } from '../runtime/core/meta'
import { describe, pathTo } from '../runtime/core/text'
import type { LtrlSettings } from '../runtime/core/types/input'
import { checkEntry } from './check-entry'
import { type Issue, quoteKey } from './issue'
import { listMembers, type Member } from './members'
import { describeMisreading } from './misreadings'
import { typeNameOf } from './names'
import { RESERVED_TYPE_NAMES } from './vocabulary'

interface Origin {
  key: string
  source: string
  /** The lower sources that also gave this key, lowest first. */
  replaced: string[]
  /** The last of those in which the list was stored, with its settings there. */
  storedIn?: { source: string, settings: LtrlSettings }
}

/** A merged entry, not yet checked. */
export interface Entry extends Origin, Written {}

export interface Literal extends Origin, Checked {
  kind: LtrlKind
  settings: LtrlSettings
  /** Repeats included. A constant has none. */
  members: Member[]
  /** Absent when a helper has the name. */
  typeName?: string
}

export interface Model {
  /** The entries that have no error. */
  literals: Literal[]
  errors: Issue[]
  warnings: Issue[]
}

export function isStored({ stored, flags }: { stored?: unknown, flags?: unknown } = {}): boolean {
  return Boolean(stored || flags)
}

/** Gives the entry its type's name, unless a helper or an earlier entry has it. */
function claimTypeName(entry: Entry, owners: Map<string, Entry>, { errors, warnings }: Model): string | undefined {
  const { key, source } = entry
  const typeName = typeNameOf(key)
  const owner = owners.get(typeName)

  if (RESERVED_TYPE_NAMES.has(typeName)) {
    const problem = `${quoteKey(key)} gets no named type, because \`${typeName}\` is one of nuxt-ltrl's own`
    warnings.push({ source, message: `${problem}. Use \`LtrlValue<${describe(key)}>\`, or rename the key.` })
    return
  }
  if (owner) {
    const problem = `${quoteKey(key)} and ${quoteKey(owner.key)} in ${owner.source} both give the type \`${typeName}\``
    errors.push({ source, message: `${problem}. Rename one of them.` })
    return
  }
  owners.set(typeName, entry)
  return typeName
}

/** Checks and classifies the entries. */
export function buildModel(entries: Entry[]): Model {
  const model: Model = { literals: [], errors: [], warnings: [] }
  const owners = new Map<string, Entry>()

  for (const entry of entries) {
    const { key, source, settings = {} } = entry
    const checked = checkEntry(entry, pathTo('', key), model.errors)
    const typeName = claimTypeName(entry, owners, model)
    if (!checked) continue

    const members = listMembers(checked, !Array.isArray(entry.data))
    const literal: Literal = { ...entry, ...checked, kind: checked.meta.kind, settings, members, typeName }
    model.literals.push(literal)

    const misreading = describeMisreading(literal, entry)
    if (misreading) model.warnings.push({ source, message: misreading })
  }
  return model
}

export function ofKind<L extends Literal>(literals: L[], kind?: LtrlKind): L[] {
  return kind ? literals.filter(literal => literal.kind === kind) : literals
}
