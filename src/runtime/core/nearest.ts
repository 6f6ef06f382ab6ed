// The message for an unknown code or key, which names the nearest valid ones.
import { describe, SHOWN_LENGTH } from './describe'

const SHOWN_CHOICES = 6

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

/** Says that `input` is not `what`, and names the choices nearest to it. It must be quick, as bad requests call it. */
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
