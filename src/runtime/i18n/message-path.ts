import type { Meta } from '../core/meta'

/**
 * Returns the path of a code's message. A code with a dot is still one step. A list from `ltrl()` has no key, so it has
 * a path only if it has a `messages` setting.
 */
export function messagePath(code: unknown, { messages }: Meta, key?: string): string[] | undefined {
  if (messages) return messages.split('.').map(step => step.split('{code}').join(`${code}`))
  return key === undefined ? undefined : ['ltrl', key, `${code}`]
}
