/** The settings of a long form, not yet checked. */
export type Settings = Record<string, unknown>

/** A path, and the value that stands there. */
export type Located<Value = unknown> = [path: string, value: Value]

/** Takes a path, and what is wrong there: "is null". explain.ts adds the hint. */
export type Report = (path: string, problem: string) => void

export type ReportWithHint = (path: string, problem: string, hint: string) => void

export function count<T>(values: T[]): Map<T, number> {
  const counts = new Map<T, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return counts
}

/** The most common value, the earlier on a tie, so that the odd one out is the one reported. */
export function mostCommon<T>(values: T[]): T {
  return [...count(values)].sort((a, b) => b[1] - a[1])[0]![0]
}
