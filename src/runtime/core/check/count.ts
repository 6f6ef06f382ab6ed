export function count<T>(values: T[]): Map<T, number> {
  const counts = new Map<T, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return counts
}

/** Returns the most common value, or the earliest on a tie. An error can then blame the value that differs from it. */
export function mostCommon<T>(values: T[]): T | undefined {
  return [...count(values)].sort((a, b) => b[1] - a[1])[0]?.[0]
}
