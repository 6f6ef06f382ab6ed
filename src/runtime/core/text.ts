import { type Code, isObject, type Scalar } from './data'

const SHOWN_LENGTH = 40
const SHOWN_CHOICES = 6

/** Names any value in a few words, without running its code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > SHOWN_LENGTH ? `${value.slice(0, SHOWN_LENGTH)}…` : value)
  if (isObject(value)) return Array.isArray(value) ? 'an array' : 'an object'
  return ['function', 'symbol', 'bigint'].includes(typeof value) ? `a ${typeof value}` : String(value)
}

export function pathTo(parent: string, key: Code): string {
  if (typeof key === 'number') return `${parent}[${key}]`
  return /^[a-z_$][\w$]{0,39}$/i.test(key) ? (parent && `${parent}.`) + key : `${parent}[${describe(key)}]`
}

/** Edit distance over the part of each text that a message would show. */
function distance(from: string, to: string): number {
  const row: number[] = []
  let cost = from.length
  for (let j = 0; j < to.length; j++) {
    let diagonal = j
    cost = j + 1
    for (let i = 0; i < from.length; i++) {
      const above = row[i] ?? i + 1
      row[i] = cost = Math.min(cost + 1, above + 1, diagonal + Number(from[i] !== to[j]))
      diagonal = above
    }
  }
  return cost
}

/** Says that `input` is not `what`, and names the choices nearest to it. */
export function notAmong(input: unknown, what: string, choices: readonly Scalar[]): string {
  const fold = (value: unknown): string => (typeof value === 'string' ? value : describe(value)).slice(0, SHOWN_LENGTH).toLowerCase()
  const folded = fold(input)
  const nearest = choices
    .map(choice => [distance(folded, fold(choice)), choice] as const)
    .sort((a, b) => a[0] - b[0])
    .slice(0, SHOWN_CHOICES)
    .map(([, choice]) => describe(choice))
  const more = choices.length - nearest.length
  return `${describe(input)} is not ${what}. Choices: ${nearest.join(', ') || 'none'}${more ? ` and ${more} more` : ''}.`
}

/** `darkRed`, `dark-red` and `DARK_RED` all give `Dark Red`. Not scule's, which gives `a` for `a`. */
export function titleCase(code: Code): string {
  const text = String(code)
  if (text !== code) return text
  const words = /\p{Ll}/u.test(text) ? text : text.replace(/(?<=\p{L})\p{L}+/gu, rest => rest.toLowerCase())
  return words
    .replace(/_+|(?<=\p{L})-(?=[\p{L}\d])|(?<=\p{Ll}\d*)(?=\p{Lu})/gu, ' ')
    .replace(/(?<!\S)\S/gu, first => first.toUpperCase())
    .trim() || text
}
