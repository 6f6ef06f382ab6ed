import { printParseErrorCode, visit } from 'jsonc-parser'
import { kebabCase } from 'scule'
import type { Parsed } from '../places/data-outline'
import { checkDepth, checkNewKey, checkNumber, describeSyntaxError, rejectEmpty, rejecter } from './syntax'

interface Open {
  /** A map keeps `__proto__` as a field. */
  items: unknown[] | Map<string, unknown>
  starts: number[] | Map<string, number>
  /** The field that the next value belongs to. */
  key?: string
}

/** Reads JSON with comments and trailing commas. */
export function parseJson(text: string): Parsed {
  const offsets: Parsed['offsets'] = new Map()
  const comments: Parsed['comments'] = []
  const reject = rejecter(text)
  const root: unknown[] = []
  const rootStarts: number[] = []
  const open: Open[] = [{ items: root, starts: rootStarts }]

  function noteStart(offset: number): void {
    const { starts } = open.at(-1)!
    if (Array.isArray(starts)) starts.push(offset)
  }
  function add(value: unknown): void {
    const { items, key } = open.at(-1)!
    if (Array.isArray(items)) items.push(value)
    else items.set(key!, value)
  }
  function begin(container: Open, offset: number): void {
    checkDepth(open.length, offset, reject)
    noteStart(offset)
    open.push(container)
  }
  function end(): void {
    const { items, starts } = open.pop()!
    const value = Array.isArray(items) ? items : Object.fromEntries(items)
    offsets.set(value, Array.isArray(starts) ? starts : Object.fromEntries(starts))
    add(value)
  }

  visit(text, {
    onArrayBegin: offset => begin({ items: [], starts: [] }, offset),
    onObjectBegin: offset => begin({ items: new Map(), starts: new Map() }, offset),
    onArrayEnd: end,
    onObjectEnd: end,
    onObjectProperty(key, offset) {
      const object = open.at(-1)!
      checkNewKey(object.items as Map<string, unknown>, key, offset, reject)
      object.key = key
      const starts = object.starts as Map<string, number>
      starts.set(key, offset)
    },
    onLiteralValue(value, offset, length) {
      if (typeof value === 'number') checkNumber(text.slice(offset, offset + length), value, offset, reject)
      noteStart(offset)
      add(value)
    },
    onComment: (offset, length) => void comments.push([offset, offset + length]),
    onError(code, offset) {
      const reason = kebabCase(printParseErrorCode(code)).replaceAll('-', ' ')
      reject(offset, describeSyntaxError('JSON', reason, text, offset))
    },
  }, { allowTrailingComma: true, allowEmptyContent: true })

  return root.length ? { value: root[0], start: rootStarts[0]!, offsets, comments } : rejectEmpty(reject)
}
