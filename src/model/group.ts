/** The values under each key, in order. Node 20 has no `Map.groupBy`. */
export function groupPairs<Key, Value>(pairs: Iterable<readonly [Key, Value]>): Map<Key, [Value, ...Value[]]> {
  const groups = new Map<Key, [Value, ...Value[]]>()
  for (const [key, value] of pairs) {
    if (groups.has(key)) groups.get(key)!.push(value)
    else groups.set(key, [value])
  }
  return groups
}
