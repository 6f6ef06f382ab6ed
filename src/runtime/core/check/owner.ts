// Checks that a list has exactly the codes in its `of` setting, which another tool owns.
import { isObject, type Scalar } from '../data'
import { codesOf } from '../meta'
import { describe, listSome } from '../describe'
import { pathTo } from '../path'
import { type Checked, checkLiteral } from './index'
import { isLargeNumber, isStray } from './problems'

function withoutStrays(owner: unknown): unknown {
  const isCode = (member: unknown): boolean => !isStray(member)
  // `Object.values` skips an array's holes at once, where `filter` alone would visit billions of them.
  if (Array.isArray(owner)) return Object.values(owner).filter(isCode)
  return isObject(owner) ? Object.fromEntries(Object.entries(owner).filter(([, member]) => isCode(member))) : owner
}

/** The first few codes, each with its key where the list is an enum, since `0` alone says little. */
function listCodes(codes: Scalar[], { data, meta }: Checked): string {
  const entries = meta.kind === 'enum' ? Object.entries(data).reverse() : []
  const keys = new Map<unknown, string>(entries.map(([key, code]) => [code, key]))
  return listSome(codes.map((code) => {
    const key = keys.get(code)
    return key === undefined || key === code ? describe(code) : `${describe(code)} (${pathTo('', key)})`
  }))
}

/** What is wrong and what to do, as the sentences that follow the path of `of`. */
export function describeOwnerIssue(list: Checked, of: unknown): string | undefined {
  let hasLargeNumber = false
  const owner = checkLiteral({ data: withoutStrays(of) }, issue => hasLargeNumber ||= isLargeNumber(issue))
  if (hasLargeNumber) return 'has a bigint, or a whole number too large to hold. Give it those codes as strings.'
  if (owner?.meta.kind !== 'tuple' && owner?.meta.kind !== 'enum') {
    return 'is neither a tuple nor an enum. Give it an array or an object of codes, all strings or all numbers.'
  }
  const [owned, listed] = [new Set(codesOf(owner.data, owner.meta)), new Set(codesOf(list.data, list.meta))]
  const missing = [...owned].filter(code => !listed.has(code))
  const extra = [...listed].filter(code => !owned.has(code))
  const problems = [
    ...missing.length ? [`has ${listCodes(missing, owner)}, which the list lacks`] : [],
    ...extra.length ? [`lacks ${listCodes(extra, list)}, which the list has`] : [],
  ]
  if (!problems.length) return
  const hasNumbersAsText = missing.some(code => typeof code === 'number' && listed.has(`${code}`))
  const hint = hasNumbersAsText
    ? 'Write those codes as numbers. An object\'s keys are text, so write options as an array, each with a `key`.'
    : 'Give the list exactly its codes. If it is out of date, run its generator again.'
  return `${problems.join(', and ')}. ${hint}`
}
