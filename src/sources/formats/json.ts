import { printParseErrorCode, visit } from 'jsonc-parser'
import { kebabCase } from 'scule'
import { MAX_MEMBERS } from '../../runtime/core/check/members'
import type { Parsed } from '../places/data-outline'
import { checkDepth, checkNewKey, checkNumber, describeSyntaxError, rejectEmpty, rejecter } from './syntax'

/** An array or an object that has begun. An object's keys are those of `starts`, in the order of its items. */
interface Open {
  offset: number
  items: unknown[]
  starts: number[] | Map<string, number>
  /**
   * False once the parent has more members than a list may have. No more places are kept then, since they take more
   * memory than the data.
   */
  isPlaced: boolean
}

/** Reads JSON with comments and trailing commas. */
export function parseJson(text: string): Parsed {
  const offsets: Parsed['offsets'] = new Map()
  const comments: Parsed['comments'] = []
  const reject = rejecter(text)
  const root: unknown[] = []
  const rootStarts: number[] = []
  const open: Open[] = [{ offset: 0, items: root, starts: rootStarts, isPlaced: true }]

  function add(value: unknown, offset: number): void {
    const { items, starts } = open.at(-1)!
    items.push(value)
    if (Array.isArray(starts)) starts.push(offset)
  }
  function begin(offset: number, starts: Open['starts']): void {
    checkDepth(open.length, offset, reject)
    const parent = open.at(-1)!
    open.push({ offset, items: [], starts, isPlaced: parent.isPlaced && parent.items.length < MAX_MEMBERS })
  }
  function end(): void {
    const { offset, items, starts, isPlaced } = open.pop()!
    // `fromEntries` keeps `__proto__` as a field.
    const value = Array.isArray(starts)
      // A copy, since an array that grew by `push` keeps room for 16 more.
      ? items.slice()
      : Object.fromEntries([...starts].map(([key], at) => [key, items[at]]))
    if (isPlaced && items.length) offsets.set(value, Array.isArray(starts) ? starts : Object.fromEntries(starts))
    add(value, offset)
  }

  visit(text, {
    onArrayBegin: offset => begin(offset, []),
    onObjectBegin: offset => begin(offset, new Map()),
    onArrayEnd: end,
    onObjectEnd: end,
    onObjectProperty(key, offset) {
      const starts = open.at(-1)!.starts as Map<string, number>
      checkNewKey(starts, key, offset, reject)
      starts.set(key, offset)
    },
    onLiteralValue(value, offset, length) {
      if (typeof value === 'number') checkNumber(text.slice(offset, offset + length), value, offset, reject)
      add(value, offset)
    },
    onComment: (offset, length) => void comments.push([offset, offset + length]),
    onError(code, offset) {
      const reason = kebabCase(printParseErrorCode(code)).replaceAll('-', ' ')
      reject(offset, describeSyntaxError('JSON', reason, text, offset))
    },
  }, { allowTrailingComma: true, allowEmptyContent: true })

  return root.length ? { value: root[0], start: rootStarts[0]!, offsets, comments } : rejectEmpty(reject)
}
