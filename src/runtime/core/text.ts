import { isObject } from './data'

/** Long enough for any code, such as a media type, yet a huge input still gives a short message. */
const SHOWN_LENGTH = 200
const SHOWN_CHOICES = 6
const MAX_LISTED = 5

/** Names any value in a few words, without running its code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > SHOWN_LENGTH ? `${value.slice(0, SHOWN_LENGTH)}…` : value)
  }
  if (isObject(value)) return Array.isArray(value) ? 'an array' : 'an object'
  return ['function', 'symbol', 'bigint'].includes(typeof value) ? `a ${typeof value}` : `${value}`
}

/** The first few of many, and how many more there are. */
export function listSome(texts: string[], most = MAX_LISTED): string {
  const rest = texts.length - most
  return texts.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '')
}

export function pathTo(parent: string, key: string | number): string {
  const isName = typeof key === 'string' && /^[a-z_$][\w$]{0,39}$/i.test(key)
  if (!isName) return `${parent}[${describe(key)}]`
  return parent ? `${parent}.${key}` : key
}

/** A place in a literal, as messages show it: `plans[1].label`. */
export function quotePath(root: string, keys: readonly (string | number)[]): string {
  return `\`${keys.reduce(pathTo, root)}\``
}

/** How many characters differ once the common start and end are set aside. One typo gives 1 or 2. */
function distance(a: string, b: string): number {
  let start = 0
  let endOfA = a.length
  let endOfB = b.length
  while (start < endOfA && a[start] === b[start]) start++
  while (start < endOfA && start < endOfB && a[endOfA - 1] === b[endOfB - 1]) {
    endOfA--
    endOfB--
  }
  return Math.max(endOfA, endOfB) - start
}

/** Says that `input` is not `what`, and names the choices nearest to it. Every bad request pays for this. */
export function notAmong(input: unknown, what: string, choices: readonly unknown[]): string {
  const fold = (value: unknown): string => (typeof value === 'string' ? value : describe(value)).toLowerCase()
  const folded = fold(input).slice(0, SHOWN_LENGTH)
  const byDistance: unknown[][] = []
  for (const choice of choices) {
    const tied = byDistance[distance(folded, fold(choice))] ??= []
    if (tied.length < SHOWN_CHOICES) tied.push(choice)
  }
  const nearest = byDistance.flat().slice(0, SHOWN_CHOICES).map(describe)
  const more = choices.length - nearest.length
  const rest = more ? ` and ${more} more` : ''
  return `${describe(input)} is not ${what}. Choices: ${nearest.join(', ') || 'none'}${rest}.`
}
