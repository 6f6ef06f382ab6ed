import { printParseErrorCode, visit } from 'jsonc-parser'
import { kebabCase } from 'scule'
import { checkDepth, checkNewKey, checkNumber, rejectEmpty, rejecter } from './syntax'

/** Reads JSON with comments and trailing commas. */
export function parseJson(text: string): unknown {
  const reject = rejecter(text)
  const root: unknown[] = []
  // `key` is the field that the next value belongs to. A map keeps `__proto__` as a field.
  const open: { items: unknown[] | Map<string, unknown>, key?: string }[] = [{ items: root }]

  function add(value: unknown): void {
    const { items, key } = open.at(-1)!
    if (Array.isArray(items)) items.push(value)
    else items.set(key!, value)
  }
  function begin(items: unknown[] | Map<string, unknown>, offset: number): void {
    checkDepth(open.length, offset, reject)
    open.push({ items })
  }
  function end(): void {
    const { items } = open.pop()!
    add(Array.isArray(items) ? items : Object.fromEntries(items))
  }

  visit(text, {
    onArrayBegin: offset => begin([], offset),
    onObjectBegin: offset => begin(new Map(), offset),
    onArrayEnd: end,
    onObjectEnd: end,
    onObjectProperty(key, offset) {
      const object = open.at(-1)!
      checkNewKey(object.items as Map<string, unknown>, key, offset, reject)
      object.key = key
    },
    onLiteralValue(value, offset, length) {
      if (typeof value === 'number') checkNumber(text.slice(offset, offset + length), value, offset, reject)
      add(value)
    },
    onError(code, offset) {
      const reason = kebabCase(printParseErrorCode(code)).replaceAll('-', ' ')
      reject(offset, `This is not valid JSON (${reason}). Correct it.`)
    },
  }, { allowTrailingComma: true, allowEmptyContent: true })

  return root.length ? root[0] : rejectEmpty(reject)
}
