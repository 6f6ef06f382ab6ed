import { checkLiteral } from '../runtime/core/check'
import type { Code, Fields, Scalar } from '../runtime/core/data'
import { type Data, identifierOf, kindOf, type LtrlKind } from '../runtime/core/kinds'
import { describe, pathTo } from '../runtime/core/text'
import type { Fault } from './fault'
import { memberNames, typeNameOf } from './names'
import { RESERVED_TYPE_NAMES } from './vocabulary'

/** A merged entry, not yet checked. */
export interface Entry {
  key: string
  value: unknown
  source: string
  /** The lower sources that also gave this key, lowest first. */
  replaced: string[]
}

export interface Literal extends Omit<Entry, 'value'> {
  kind: LtrlKind
  data: Data
  /** Each member's code, repeats included. */
  codes: Scalar[]
  /** Each member's identifier in generated code, for an enum or a congruent. */
  memberNames: string[]
  /** Absent when a helper has the name. */
  typeName?: string
}

export interface Model {
  literals: Literal[]
  faults: Fault[]
  warnings: string[]
}

/** One mistake in a generated list repeats on every row; past this many, the rest are counted. */
const MAX_FAULTS_SHOWN = 200

export function checkEntry({ value, source }: Pick<Entry, 'value' | 'source'>, rootPath: string, faults: Fault[]): Data | undefined {
  const blamed = new Set<string>()
  let unshown = 0
  const data = checkLiteral(value, rootPath, (path, found, mend) => {
    if (blamed.size === MAX_FAULTS_SHOWN) unshown++
    else if (!blamed.has(path)) {
      blamed.add(path)
      faults.push({ source, path, found, mend })
    }
  })
  if (unshown) faults.push({ source, path: rootPath, found: `${unshown} more faults`, mend: 'Mend those above first' })
  return data
}

function codesOf(data: Data): Scalar[] {
  if (typeof data !== 'object') return [data]
  if (kindOf(data) !== 'congruent') return Object.values(data) as Code[]
  const options = data as Fields[]
  const id = identifierOf(Object.keys(options[0]!))!
  return options.map(option => option[id] as Code)
}

function nameMembers(kind: LtrlKind, data: Data, codes: Code[]): string[] {
  if (kind === 'enum') return memberNames(Object.keys(data).map((key, index) => ({ key, code: codes[index]! })))
  if (kind !== 'congruent') return []
  return memberNames(codes.map((code, index) => ({ key: code, code, label: (data as Fields[])[index]!.label as string | undefined })), ['Template'])
}

/** Checks and classifies the entries. The literals are those without a fault. */
export function buildModel(entries: Entry[]): Model {
  const model: Model = { literals: [], faults: [], warnings: [] }
  const owners = new Map<string, Entry>()

  for (const entry of entries) {
    const { key, source, replaced } = entry
    const path = pathTo('', key)
    const data = checkEntry(entry, path, model.faults)
    const typeName = typeNameOf(key)
    const isReserved = RESERVED_TYPE_NAMES.has(typeName)
    const owner = owners.get(typeName)

    if (isReserved) {
      model.warnings.push(`${source}: ${path} gets no named type, because ${typeName} is one of nuxt-ltrl's own. Use LtrlValue<${describe(key)}>, or rename the key.`)
    }
    else if (owner) {
      model.faults.push({ source, path, found: `the type name ${typeName}, which ${describe(owner.key)} in ${owner.source} also gives`, mend: 'Rename one of them' })
      continue
    }
    else owners.set(typeName, entry)

    if (data === undefined) continue
    const kind = kindOf(data)
    const codes = codesOf(data)
    model.literals.push({ key, source, replaced, kind, data, codes, memberNames: nameMembers(kind, data, codes as Code[]), typeName: isReserved ? undefined : typeName })
  }
  return model
}

export function ofKind(literals: Literal[], kind?: LtrlKind): Literal[] {
  return kind ? literals.filter(literal => literal.kind === kind) : literals
}

/** The value behind `LtrlBaz.A`. */
export function enumMembers({ memberNames, codes }: Literal): Fields {
  return Object.fromEntries(memberNames.map((member, index) => [member, codes[index]!]))
}
