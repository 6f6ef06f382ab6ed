// Holds a list to the codes in its `of` setting, which another tool owns.
import type { Scalar } from '../data'
import { codesOf } from '../meta'
import { describe } from '../text'
import { checkLiteral } from './index'

const listAll = (codes: Scalar[]): string => codes.map(describe).join(', ')

/** What is wrong and what to do, as the sentences that follow the path of `of`. */
export function describeOwnerIssue(codes: Scalar[], of: unknown): string | undefined {
  const owner = checkLiteral({ data: of }, () => {})
  if (owner?.meta.kind !== 'tuple' && owner?.meta.kind !== 'enum') {
    return 'is neither a tuple nor an enum. Give it an array or an object of codes, all strings or all numbers.'
  }
  const [owned, listed] = [new Set(codesOf(owner.data, owner.meta)), new Set(codes)]
  const missing = [...owned].filter(code => !listed.has(code))
  const extra = [...listed].filter(code => !owned.has(code))
  const problems = [
    ...missing.length ? [`has ${listAll(missing)}, which the list lacks`] : [],
    ...extra.length ? [`lacks ${listAll(extra)}, which the list has`] : [],
  ]
  if (!problems.length) return
  const hasNumbersAsText = missing.some(code => typeof code === 'number' && listed.has(`${code}`))
  const hint = hasNumbersAsText
    ? 'Write those codes as numbers. An object\'s keys are text, so write options as an array, each with a `key`.'
    : 'Give the list exactly its codes. If it is out of date, run its generator again.'
  return `${problems.join(', and ')}. ${hint}`
}
