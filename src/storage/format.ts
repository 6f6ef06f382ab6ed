// The text of ltrl.lock.json.
import { isSingleBit } from '../runtime/core/bits'
import { isPlain, type Scalar } from '../runtime/core/data'
import { describe } from '../runtime/core/text'

export const LOCK_FILE = 'ltrl.lock.json'
const VERSION = 1
const CODE_TYPES = ['string', 'number', 'boolean']

export interface LockedCode {
  code: Scalar
  /** A removed code keeps its bit, so that no other is given it. */
  bit?: number
  renamedTo?: Scalar
  removed?: true
}

export interface LockedList {
  type: string
  codes: LockedCode[]
}

export type Lock = Map<string, LockedList>

/** By code unit, since a locale would order text differently from one machine to the next. */
function compareCodes(a: Scalar, b: Scalar): number {
  if (typeof a !== typeof b) return typeof a < typeof b ? -1 : 1
  return a < b ? -1 : Number(a > b)
}

function printCode({ code, bit, renamedTo, removed }: LockedCode): string {
  const fields = Object.entries({ code, bit, renamedTo, removed }).filter(([, value]) => value !== undefined)
  return `        { ${fields.map(([name, value]) => `"${name}": ${JSON.stringify(value)}`).join(', ')} }`
}

export function printList(key: string, { type, codes }: LockedList): string {
  const lines = codes.toSorted((a, b) => compareCodes(a.code, b.code)).map(printCode)
  return [
    `    ${JSON.stringify(key)}: {`,
    `      "type": "${type}",`,
    '      "codes": [',
    lines.join(',\n'),
    '      ]',
    '    }',
  ].join('\n')
}

export function printLock(lock: Lock): string {
  const lists = [...lock].sort(([a], [b]) => compareCodes(a, b)).map(([key, list]) => printList(key, list))
  return `{\n  "version": ${VERSION},\n  "literals": {\n${lists.join(',\n')}\n  }\n}\n`
}

function isLockedCode(value: unknown): boolean {
  if (!isPlain(value)) return false
  const { code, bit, renamedTo, removed, ...unknown } = value
  return CODE_TYPES.includes(typeof code)
    && (bit === undefined || (isSingleBit(bit) && Number.isSafeInteger(bit)))
    && (renamedTo === undefined || CODE_TYPES.includes(typeof renamedTo))
    && (removed === undefined || removed === true)
    && !Object.keys(unknown).length
}

function isLockedList(value: unknown): value is LockedList {
  if (!isPlain(value) || !CODE_TYPES.includes(value.type as string) || !Array.isArray(value.codes)) return false
  return value.codes.every(isLockedCode) && new Set(value.codes.map(each => each.code)).size === value.codes.length
}

/** Takes the file's JSON. Throws an error whose message says what is wrong. */
export function toLock(json: unknown): Lock {
  const { version, literals } = isPlain(json) ? json : {} as Record<string, unknown>
  if (typeof version === 'number' && version > VERSION) {
    throw new Error(`The file has format ${version}, but this nuxt-ltrl reads format ${VERSION}. Update nuxt-ltrl.`)
  }
  const hint = 'Restore it from version control.'
  if (version !== VERSION || !isPlain(literals)) throw new Error(`The file has no \`version\` or \`literals\`. ${hint}`)

  const damaged = Object.keys(literals).find(key => !isLockedList(literals[key]))
  if (damaged !== undefined) throw new Error(`The entry for ${describe(damaged)} is damaged. ${hint}`)
  return new Map(Object.entries(literals as Record<string, LockedList>))
}
