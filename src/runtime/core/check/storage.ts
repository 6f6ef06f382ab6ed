// Checks `flags`, `renamed` and `removed` against the codes.
import { findNonFlag, MAX_FLAGS } from '../bits'
import { isObject, type Scalar } from '../data'
import { describe } from '../text'
import type { LtrlSettings } from '../types/input'
import type { ReportWithHint as Report } from './issue'
import { printSettings } from './print-settings'
import { followRenames } from './resolve-storage'

type FlagOrder = readonly (Scalar | null)[]

const isScalar = (value: unknown): boolean => value !== undefined && value !== null && !isObject(value)

function checkRetired(codes: Scalar[], { renamed = [], removed = [] }: LtrlSettings, report: Report): void {
  // By spelling, since `parse` reads '7' as 7.
  const taken = new Map(codes.map(code => [`${code}`, 'the list still has that code']))
  function retire(code: Scalar, path: string): void {
    const clash = isScalar(code) ? taken.get(`${code}`) : 'a code is a string, a number or a boolean'
    if (clash) report(path, `is ${describe(code)}, but ${clash}`, 'Keep each code in one place.')
    else taken.set(`${code}`, 'that code is already renamed or removed')
  }
  removed.forEach((code, index) => retire(code, `removed[${index}]`))

  const ends = new Set([...codes, ...removed])
  const follow = followRenames(renamed)
  renamed.forEach((rename, index) => {
    const path = `renamed[${index}]`
    if (Object.keys(rename).sort().join() !== 'from,to') return report(path, 'is not a rename', 'Write { from, to }.')
    retire(rename.from, `${path}.from`)
    if (ends.has(follow(rename.to))) return
    const hint = 'Correct it, or add that code to `renamed` or `removed` too.'
    report(`${path}.to`, `is ${describe(rename.to)}, which leads to no code`, hint)
  })
}

function checkFlagOrder(codes: Scalar[], order: FlagOrder, settings: LtrlSettings, report: Report): void {
  const live = new Set<unknown>(codes)
  const unused = new Set([null, ...settings.removed ?? []])
  const placed = new Set<unknown>()

  for (const [index, code] of order.map(followRenames(settings.renamed)).entries()) {
    const path = `flags[${index}]`
    if (unused.has(code)) continue
    if (placed.has(code)) return report(path, `gives ${describe(code)} a second bit`, 'Write null for an unused bit.')
    if (!live.has(code)) {
      const hint = 'If it was removed, write null in its place, which keeps its bit unused. Otherwise correct it.'
      return report(path, `is ${describe(code)}, which is not a code`, hint)
    }
    placed.add(code)
  }

  const missing = [...live].filter(code => !placed.has(code))
  if (order.length + missing.length > MAX_FLAGS) return reportTooMany(report)
  if (!missing.length) return
  const fix = printSettings({ flags: [...order, ...missing] })
  report('flags', `gives ${describe(missing[0])} no bit`, `Add it at the end: ${fix}`)
}

function reportTooMany(report: Report): void {
  report('flags', `needs more than the ${MAX_FLAGS} bits that a number holds`, 'Split the list.')
}

function checkFlags(codes: Scalar[], settings: LtrlSettings, report: Report): void {
  const { flags } = settings
  if (typeof flags === 'object') return checkFlagOrder(codes, flags, settings, report)
  if (flags === 'position' && codes.length > MAX_FLAGS) return reportTooMany(report)

  const nonFlag = flags === 'value' ? findNonFlag(codes) : undefined
  if (nonFlag === undefined) return
  const problem = `is 'value', but ${describe(nonFlag)} is not 0, a power of two or a union of members that are`
  report('flags', problem, 'Correct the code, or use `flags: \'position\'`.')
}

/** `codes` has the repeats. */
export function checkStorage(codes: Scalar[], settings: LtrlSettings, root: string, onIssue: Report): void {
  if (!settings.flags && !settings.renamed && !settings.removed) return
  let isValid = true
  const report: Report = (path, problem, hint) => {
    isValid = false
    onIssue(`${root}.${path}`, problem, hint)
  }
  checkRetired(codes, settings, report)
  if (isValid) checkFlags(codes, settings, report)
}
