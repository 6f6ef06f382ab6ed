// Prints a place inside a value, such as `plans[1].label`.
import { describe } from './describe'

export function pathTo(parent: string, key: string | number): string {
  const isName = typeof key === 'string' && /^[a-z_$][\w$]{0,39}$/i.test(key)
  if (!isName) return `${parent}[${describe(key)}]`
  return parent ? `${parent}.${key}` : key
}

export function quotePath(root: string, keys: readonly (string | number)[]): string {
  return `\`${keys.reduce(pathTo, root)}\``
}
