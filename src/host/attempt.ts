/**
 * Returns the action's result, or `undefined` if it throws. Use it where a failure is expected and needs no message.
 */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  }
  catch {
    return undefined
  }
}
