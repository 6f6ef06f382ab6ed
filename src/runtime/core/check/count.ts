export function count<T>(values: T[]): Map<T, number> {
  const counts = new Map<T, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return counts
}

/** The most common value, the earlier on a tie, so that the odd one out is the one reported. */
export function mostCommon<T>(values: T[]): T | undefined {
  return [...count(values)].sort((a, b) => b[1] - a[1])[0]?.[0]
}
