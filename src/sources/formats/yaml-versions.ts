// YAML reads the version `3.10` as the number 3.1.
import { isMap, isScalar, isSeq, type ParsedNode, type Scalar } from 'yaml'
import { groupPairs } from '../../model/group'
import type { Reject } from './syntax'

type Written = Scalar.Parsed

const isNumber = (node: ParsedNode | null): node is Written => isScalar(node) && typeof node.value === 'number'

/** The numbers that stand for the same thing in a list: its members, or one field of its options. */
function listColumns(list: ParsedNode): Written[][] {
  const members = isSeq(list) ? list.items : isMap(list) ? list.items.map(pair => pair.value) : []
  const fields = members.flatMap(member => isMap(member) ? member.items : [])
    .flatMap(({ key, value }) => isScalar(key) && isNumber(value) ? [[key.source, value] as const] : [])
  // An object with other values too is an option, whose fields have nothing to do with each other.
  const ownColumn = isSeq(list) || members.every(isNumber) ? members.filter(isNumber) : []
  return [ownColumn, ...groupPairs(fields).values()]
}

/**
 * Finds a version such as `3.10`, which has more decimals than `3.9` and yet is read as no greater. Prices are not
 * found, since they all have the same number of decimals.
 */
function findInColumn(numbers: Written[]): [lost: Written, beside: Written][] {
  const decimals = numbers.filter(number => /^\d+\.\d+$/.test(number.source))
  const byWholePart = groupPairs(decimals.map(number => [number.source.split('.')[0], number] as const))

  return [...byWholePart.values()].flatMap((group) => {
    // The greatest of each length is enough, which keeps a long list quick.
    const rising = group.toSorted((a, b) => Number(a.value) - Number(b.value))
    const greatest = [...new Map(rising.map(number => [number.source.length, number])).values()]
    return group.filter(number => /\.\d*[1-9]0+$/.test(number.source)).flatMap((lost) => {
      const isEarlier = (other: Written): boolean =>
        other.source.length < lost.source.length && Number(other.value) >= Number(lost.value)
      const beside = greatest.find(isEarlier)
      return beside ? [[lost, beside] as [Written, Written]] : []
    })
  })
}

/** Refuses the first number in the list that would lose a zero which a version needs. */
export function checkVersions(list: ParsedNode, reject: Reject): void {
  const [lost, beside] = listColumns(list).flatMap(findInColumn)[0] ?? []
  if (!lost || !beside) return
  const problem = `\`${lost.source}\` would be read as ${lost.value}, though it stands beside \`${beside.source}\``
  reject(lost.range[0], `${problem}. If these are versions, quote them all. If they are numbers, drop the zero.`)
}
