// Puts values into the words of a message.
import { isObject, isScalar } from './data'

/** Long enough for any code, such as a media type, yet a huge input still gives a short message. */
export const SHOWN_LENGTH = 200
const MAX_LISTED = 5

/** Names any value in a few words, without running its code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > SHOWN_LENGTH ? `${value.slice(0, SHOWN_LENGTH)}…` : value)
  }
  if (isObject(value)) return Array.isArray(value) ? 'an array' : 'an object'
  return isScalar(value) || value == null ? `${value}` : `a ${typeof value}`
}

/** The first few of many, and how many more there are. */
export function listSome(texts: string[], most = MAX_LISTED): string {
  const rest = texts.length - most
  return texts.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '')
}
