export function createGuard(keys: readonly string[]): (input: unknown) => boolean {
  const known = new Set<unknown>(keys)
  return input => known.has(input)
}
