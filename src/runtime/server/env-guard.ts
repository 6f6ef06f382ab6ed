import { snakeCase } from 'scule'
import { equals, isObject, isPlain, ownField } from '../core/data'
import { fail } from '../core/error'

/** The keys that lead to the first difference. A variable can reach into an object, but not into an array. */
function pathOfDifference(compiled: unknown, actual: unknown): string[] {
  if (!isPlain(compiled) || !isObject(actual)) return []
  const key = Object.keys(compiled).find(each => !equals(compiled[each], ownField(actual, each)))
  return key === undefined ? [] : [key, ...pathOfDifference(compiled[key], ownField(actual, key))]
}

/** The variables that reach this path, under any prefix. */
function variablesFor(path: string[]): string[] {
  const endings = path.map((_, index) => `_${snakeCase(path.slice(0, index + 1).join('_')).toUpperCase()}`)
  const variables = Object.keys(globalThis.process?.env ?? {})
  const deepest = endings.findLast(ending => variables.some(variable => variable.endsWith(ending)))
  return deepest ? variables.filter(variable => variable.endsWith(deepest)) : []
}

/** An environment variable can replace a value in runtime config, but a literal's type is already compiled in. */
export function assertNoOverride(compiled: object, runtimeConfig: { public?: { ltrl?: unknown } }): void {
  const difference = pathOfDifference(compiled, Object(runtimeConfig.public?.ltrl))
  if (!difference.length) return

  const path = ['public', 'ltrl', ...difference]
  const cause = variablesFor(path).join(', ') || `A change to runtimeConfig.${path.join('.')}`
  const hint = 'Remove it, and change the literal in its source file.'
  fail('RUNTIME_OVERRIDE', `${cause} would make a literal differ from its type. ${hint}`)
}
