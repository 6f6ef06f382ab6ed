import type { Meta } from '../core/meta'

/** The steps to a code's message. A code with a dot stays one step. A list from `ltrl()` has no key, so no default. */
export function messagePath(code: unknown, { messages }: Meta, key?: string): string[] | undefined {
  if (messages) return messages.split('.').map(step => step.split('{code}').join(`${code}`))
  return key === undefined ? undefined : ['ltrl', key, `${code}`]
}
