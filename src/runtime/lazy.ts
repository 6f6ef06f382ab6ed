/** Makes the value on the first call. */
export function lazy<T>(make: () => T): () => T {
  let made: T
  return () => made ??= make()
}
