// The lock holds the lists as production has them. This file checks how the lists differ in another environment.
import { type Issue, issueAt, listValues, quoteKey } from '../model/issue'
import { isStored, type Literal } from '../model/literal'
import type { Scalar } from '../runtime/core/data'
import { findBreaks } from './compare'
import { type Lock, LOCK_FILE } from './format'
import { findSettingErrors } from './index'
import { record, toStoredList } from './stored-list'

/** Each list of this run, beside production's if it has one. */
function pairUp(literals: Literal[], production: Literal[]): [Literal, Literal | undefined][] {
  const isList = (literal: Literal): boolean => literal.kind !== 'constant'
  const byKey = new Map(production.filter(isList).map(literal => [literal.key, literal]))
  return literals.filter(isList).map(literal => [literal, byKey.get(literal.key)])
}

function codesMissingFrom(literal: Literal | undefined, other: Literal | undefined): Scalar[] {
  const own = new Set(literal?.members.map(member => member.code))
  return [...new Set(other?.members.map(member => member.code))].filter(code => !own.has(code))
}

/** The settings are written once for all environments, so they may name a code that only production has. */
export function findEnvironmentErrors(literals: Literal[], production: Literal[]): Issue[] {
  return pairUp(literals, production)
    .flatMap(([literal, guarded]) => findSettingErrors(literal, codesMissingFrom(literal, guarded)))
}

/** The codes that have another bit or another owner than in production. */
function findRedefined(literal: Literal, guarded: Literal): Scalar[] {
  const locked = record(toStoredList(guarded))
  const { reused, movedBits, reusedBits, movedNames, shared } = findBreaks(locked, toStoredList(literal, locked))
  const changed = [...reused, ...movedBits, ...reusedBits, ...shared].map(each => each.code)
  return [...new Set([...changed, ...movedNames.map(move => move.from)])]
}

/** One warning for each stored list in which a named deployment has what the lock doesn't guard. */
export function findUnguarded(literals: Literal[], production: Literal[], envName: string): Issue[] {
  return pairUp(literals, production).flatMap(([literal, inProduction]) => {
    const guarded = inProduction && isStored(inProduction.settings) ? inProduction : undefined
    if (!guarded && !isStored(literal.settings)) return []
    const added = codesMissingFrom(guarded, literal)
    const redefined = guarded ? findRedefined(literal, guarded) : []
    // A deployment that has no block of its own only lacks what `$production` adds.
    const hasOwnBlock = guarded && ![guarded, ...guarded.replaced].some(each => each.source === literal.source)
    const dropped = hasOwnBlock ? codesMissingFrom(literal, guarded) : []
    const differences = [
      ...added.length ? [`adds ${listValues(added)}`] : [],
      ...dropped.length ? [`lacks ${listValues(dropped)}`] : [],
      ...redefined.length ? [`gives ${listValues(redefined)} another bit or member`] : [],
    ]
    const problem = `Under \`${envName}\`, ${quoteKey(literal.key)} ${differences.join(', and ')}`
    const consequence = `${LOCK_FILE} holds the list as production has it, so it doesn't guard that`
    const message = `${problem}. ${consequence}. Put stored codes in the list that all deployments share.`
    return differences.length ? [issueAt(literal, message)] : []
  })
}

/** The lock without the lists and codes that these literals lack, for a run that can't see all of production's. */
export function limitTo(lock: Lock, literals: Literal[]): Lock {
  return new Map(literals.filter(({ key }) => lock.has(key)).map((literal) => {
    const locked = lock.get(literal.key)!
    const { meaningOf } = toStoredList(literal, locked)
    return [literal.key, { ...locked, codes: locked.codes.filter(({ code }) => meaningOf(code) !== undefined) }]
  }))
}
