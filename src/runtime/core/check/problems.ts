import { isObject } from '../data'
import { describe } from '../describe'
import { quotePath } from '../path'
import type { DataIssue } from './issue'
import { MAX_DEPTH, MAX_VALUES } from './json'
import { MAX_MEMBERS } from './members'

export const IS_UNSAFE_INTEGER = 'is a whole number too large for JavaScript to hold exactly'

/** What is wrong, as the words that follow the issue's path. `root` is the path of the literal itself. */
export function describeProblem(issue: DataIssue, root: string): string {
  const is = `is ${describe(issue.value)}`
  switch (issue.kind) {
    case 'null':
    case 'not-json': return isObject(issue.value) ? `is an instance of ${issue.value.constructor?.name}` : is
    case 'symbol-key': return 'has a symbol key'
    case 'cycle': return 'contains itself'
    case 'too-deep': return `is nested more than ${MAX_DEPTH} deep`
    case 'too-large': return `holds more than ${MAX_VALUES} values`
    case 'member-count': return `has ${issue.count} members, but a list has 1 to ${MAX_MEMBERS}`
    case 'not-a-member': return `${is}, but a list holds strings, numbers or options`
    case 'member-type': return `${is}, but other members are ${issue.expected}s`
    case 'own-key': return `${is}, but the property name is the key`
    case 'unknown-setting': return 'is not a setting'
    case 'unfit-setting': return 'does not fit the data'
    case 'no-code': return 'has no `key`, `id` or `value`'
    case 'missing-field':
      return `has no ${quotePath('', issue.other.slice(1))}, so ${quotePath(root, issue.other)} is not on every option`
    case 'unsafe-code': return IS_UNSAFE_INTEGER
    case 'not-a-code': return `${is}, but a code is a scalar`
    case 'code-type': return `${is}, but other codes are ${issue.expected}s`
    case 'repeated-code': return `${is}, but ${quotePath(root, issue.other)} has that code`
    case 'label-type': return `${is}, but a label is a string`
  }
}

/** Such a number is never shown, since it may have lost its last digits. */
export function isLargeNumber(issue: DataIssue): boolean {
  return issue.kind === 'unsafe-code' || typeof issue.value === 'bigint'
}

/** Generators put `null` in an enum for a nullable column, and a namespace adds its functions. */
export const isStray = (member: unknown): boolean => member === null || typeof member === 'function'

export function isStrayMember({ path, value, isInSettings }: DataIssue): boolean {
  return path.length === 1 && !isInSettings && isStray(value)
}
