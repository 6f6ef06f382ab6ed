// Checks `flags`, `renamed` and `removed` against the codes.
import { describeNonFlag, findNonFlag, MAX_FLAGS } from '../bits'
import { isObject, isUnsafeInteger, type Scalar } from '../data'
import { describe } from '../describe'
import type { LtrlSettings } from '../types/input'
import type { Path } from './issue'
import { IS_UNSAFE_INTEGER } from './problems'
import { followRenames } from './resolve-storage'

/** For each kind of issue: what is wrong with the value, and what to do. */
const WORDS = {
  'not-a-code': (value: string) => `is ${value}, but a code is a string, a number or a boolean. Correct it.`,
  'unsafe-code': () => `${IS_UNSAFE_INTEGER}. Write it as a string.`,
  'still-in-list': (value: string) => `is ${value}, but the list still has that code. `
    + 'If another member has taken it, give that member a new code. Otherwise keep each code in one place.',
  'retired-twice': (value: string) => `is ${value}, but that code is already renamed or removed. Keep one of the two.`,
  'not-a-rename': () => 'is not a rename. Write { from, to }.',
  'dead-end': (value: string) =>
    `is ${value}, which leads to no code. Correct it, or add that code to \`renamed\` or \`removed\` too.`,
  'second-bit': (value: string) => `gives ${value} a second bit. Write null for an unused bit.`,
  'unknown-flag': (value: string) => `is ${value}, which is not a code. `
    + 'If it was removed, write null in its place, which keeps its bit unused. Otherwise correct it.',
  'no-bit': (value: string) => `gives ${value} no bit. Add it at the end of the array.`,
  'too-many-bits': () => `needs more than the ${MAX_FLAGS} bits that a number holds. Split the list.`,
}

export interface StorageIssue {
  kind: keyof typeof WORDS | 'not-a-flag'
  /** The path starts at the settings. */
  path: Path
  value?: unknown
}

/** The sentences that follow the issue's path. */
export function describeStorageIssue({ kind, value }: StorageIssue, codes: Scalar[]): string {
  return kind === 'not-a-flag' ? describeNonFlag(value as Scalar, codes) : WORDS[kind](describe(value))
}

function checkRetired(codes: Scalar[], { renamed = [], removed = [] }: LtrlSettings): StorageIssue[] {
  const issues: StorageIssue[] = []
  // Codes are compared as text, since `parse` reads '7' as 7.
  const clashes = new Map<string, StorageIssue['kind']>(codes.map(code => [`${code}`, 'still-in-list']))
  function retire(value: unknown, path: Path): void {
    if (isUnsafeInteger(value)) return void issues.push({ kind: 'unsafe-code', path })
    const kind = value === null || isObject(value) ? 'not-a-code' : clashes.get(`${value}`)
    if (kind) issues.push({ kind, path, value })
    else clashes.set(`${value}`, 'retired-twice')
  }
  removed.forEach((code, index) => retire(code, ['removed', index]))

  const ends = new Set([...codes, ...removed])
  const follow = followRenames(renamed)
  for (const [index, rename] of renamed.entries()) {
    const path = ['renamed', index]
    if (Object.keys(rename).sort().join() !== 'from,to') {
      issues.push({ kind: 'not-a-rename', path })
      continue
    }
    retire(rename.from, [...path, 'from'])
    if (!ends.has(follow(rename.to))) issues.push({ kind: 'dead-end', path: [...path, 'to'], value: rename.to })
  }
  return issues
}

function checkFlagOrder(codes: Scalar[], order: readonly unknown[], settings: LtrlSettings): StorageIssue[] {
  const live = new Set<unknown>(codes)
  const unused = new Set<unknown>([null, ...settings.removed ?? []])
  const placed = new Set<unknown>()

  for (const [index, value] of order.map(followRenames(settings.renamed)).entries()) {
    if (unused.has(value)) continue
    if (placed.has(value)) return [{ kind: 'second-bit', path: ['flags', index], value }]
    if (!live.has(value)) return [{ kind: 'unknown-flag', path: ['flags', index], value }]
    placed.add(value)
  }

  const missing = [...live].filter(code => !placed.has(code))
  if (order.length + missing.length > MAX_FLAGS) return [{ kind: 'too-many-bits', path: ['flags'] }]
  return missing.map(value => ({ kind: 'no-bit', path: ['flags'], value }))
}

/** `codes` includes repeated codes. */
export function checkStorage(codes: Scalar[], settings: LtrlSettings): StorageIssue[] {
  const { flags, renamed, removed } = settings
  const issues = renamed || removed ? checkRetired(codes, settings) : []
  if (issues.length) return issues
  if (typeof flags === 'object') return checkFlagOrder(codes, flags, settings)
  if (flags === 'position' && codes.length > MAX_FLAGS) return [{ kind: 'too-many-bits', path: ['flags'] }]
  const value = flags === 'value' ? findNonFlag(codes) : undefined
  return value === undefined ? [] : [{ kind: 'not-a-flag', path: ['flags'], value }]
}
