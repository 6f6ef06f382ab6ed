/** For an action whose failure is an answer like any other. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  }
  catch {
    return undefined
  }
}
