// The text of ltrl.lock.json.
import { isSingleBit } from '../runtime/core/bits'
import { isPlain, type Scalar } from '../runtime/core/data'
import { describe } from '../runtime/core/describe'

export const LOCK_FILE = 'ltrl.lock.json'
/**
 * The advice after a merge. Joining both sides by hand could record one bit or code for two members, and a local branch
 * may be out of date.
 */
export const AFTER_MERGE = 'Whichever way you merge, fetch, and take the file from the deployed branch of the remote, '
  + 'such as `origin/main`. Then run `nuxt prepare`.'

const VERSION = 2
const CODE_TYPES = ['string', 'number', 'boolean']

export interface LockedCode {
  code: Scalar
  /** Several bits for a union, and 0 for none. A removed code keeps its bit, so that no other is given it. */
  bit?: number
  /** Who owns the code. A retired code has no owner. */
  names?: string[]
  renamedTo?: Scalar
  removed?: true
}

export interface LockedList {
  type: string
  codes: LockedCode[]
}

export type Lock = Map<string, LockedList>

export function isLive({ renamedTo, removed }: LockedCode): boolean {
  return renamedTo === undefined && !removed
}

export const hasBits = ({ codes }: LockedList): boolean => codes.some(each => each.bit !== undefined)

/** Whether the recorded bits are those that `flags: 'value'` would give. */
export function hasBitsByValue({ codes }: LockedList): boolean {
  const withBits = codes.filter(each => each.bit !== undefined)
  return withBits.length > 0 && withBits.every(({ code, bit }) => code === bit)
}

/** Compares by UTF-16 code unit, since a locale would order text differently from one machine to the next. */
function compareCodes(a: Scalar, b: Scalar): number {
  if (typeof a !== typeof b) return typeof a < typeof b ? -1 : 1
  return a < b ? -1 : Number(a > b)
}

function printField(value: unknown): string {
  return Array.isArray(value) ? `[${value.toSorted().map(printField).join(', ')}]` : JSON.stringify(value)
}

function printCode({ code, bit, names, renamedTo, removed }: LockedCode): string {
  const fields = Object.entries({ code, bit, names, renamedTo, removed }).filter(([, value]) => value !== undefined)
  return `        { ${fields.map(([name, value]) => `"${name}": ${printField(value)}`).join(', ')} }`
}

export function printList(key: string, { type, codes }: LockedList): string {
  const lines = codes.toSorted((a, b) => compareCodes(a.code, b.code)).map(printCode)
  const head = `    ${JSON.stringify(key)}: {\n      "type": "${type}",\n      "codes": [`
  return `${head}\n${lines.join(',\n')}\n      ]\n    }`
}

export function printLock(lock: Lock): string {
  const lists = [...lock].sort(([a], [b]) => compareCodes(a, b)).map(([key, list]) => printList(key, list))
  return `{\n  "version": ${VERSION},\n  "literals": {\n${lists.join(',\n')}\n  }\n}\n`
}

function isLockedCode(value: unknown): boolean {
  if (!isPlain(value)) return false
  const { code, bit, names, renamedTo, removed, ...unknown } = value
  return CODE_TYPES.includes(typeof code)
    && (bit === undefined || (Number.isSafeInteger(bit) && (isSingleBit(bit) || bit === code)))
    && (names === undefined || (Array.isArray(names) && names.every(name => typeof name === 'string')))
    && (renamedTo === undefined || CODE_TYPES.includes(typeof renamedTo))
    && (removed === undefined || removed === true)
    && !Object.keys(unknown).length
}

function isLockedList(value: unknown): value is LockedList {
  return isPlain(value) && CODE_TYPES.includes(value.type as string)
    && Array.isArray(value.codes) && value.codes.every(isLockedCode)
}

/**
 * Finds a code or a bit that is recorded twice. Git leaves that without a conflict when two branches add lines that are
 * far apart.
 */
function findRepeat({ codes }: LockedList): string | undefined {
  for (const field of ['code', 'bit'] as const) {
    const seen = new Set<unknown>()
    for (const { [field]: value } of codes) {
      if (value !== undefined && seen.has(value)) return `the ${field} ${describe(value)}`
      seen.add(value)
    }
  }
}

/** Format 1 has no names. It also leaves out the bits of 0 and of a union, which are the same as their codes. */
function fromFormat1(list: LockedList): LockedList {
  if (!hasBitsByValue(list)) return list
  const withBit = (each: LockedCode): LockedCode => isLive(each) ? { ...each, bit: each.code as number } : each
  return { ...list, codes: list.codes.map(withBit) }
}

/** Takes the file's JSON. Throws an error whose message says what is wrong. */
export function toLock(json: unknown): { lock: Lock, isOldFormat: boolean } {
  const { version, literals } = isPlain(json) ? json : {} as Record<string, unknown>
  if (typeof version === 'number' && version > VERSION) {
    throw new Error(`The file has format ${version}, but this nuxt-ltrl reads format ${VERSION}. Update nuxt-ltrl.`)
  }
  const hint = 'Restore it from version control.'
  const isOldFormat = version === 1
  if ((version !== VERSION && !isOldFormat) || !isPlain(literals)) {
    throw new Error(`The file has no \`version\` or \`literals\`. ${hint}`)
  }

  const lock: Lock = new Map()
  for (const [key, list] of Object.entries(literals)) {
    if (!isLockedList(list)) throw new Error(`The entry for ${describe(key)} is damaged. ${hint}`)
    const repeat = findRepeat(list)
    if (repeat) throw new Error(`The entry for ${describe(key)} has ${repeat} twice, as after a merge. ${AFTER_MERGE}`)
    lock.set(key, isOldFormat ? fromFormat1(list) : list)
  }
  return { lock, isOldFormat }
}
