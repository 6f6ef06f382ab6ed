import { isObject, type Json } from '../runtime/core/data'

// Nitro, Vite and auto-imports search code as text, strings included, for the likes of `typeof window`,
// `process.server`, `import.meta.`, `__VITE_ASSET__` and `_ctx.`. Nitro also expands `{{NAME}}` in runtime config.
const REWRITTEN = /typeof|import|process|global|__|_ctx|\{\{/g
/** TypeScript refuses `[{ toString: 1 }, {}]` as code, since the second object inherits another `toString`. */
const INHERITED_KEY = new RegExp(`"(?:${Object.getOwnPropertyNames(Object.prototype).join('|')})":`)
/** From this length on, engines read JSON faster than the same data as code. */
const LONG = 10_000

export function escapeChar(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** A string literal for JSON, JavaScript and TypeScript, which ends a line at U+2028, U+2029 and U+0085. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(/[\u0085\u2028\u2029]/g, escapeChar)
}

/** As `JSON.stringify`, but keeps the sign of `-0`. */
function toJson(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(toJson).join(',')}]`
  if (isObject(value)) {
    const fields = Object.entries(value).map(([key, item]) => `${quote(key)}:${toJson(item as Json)}`)
    return `{${fields.join(',')}}`
  }
  if (typeof value === 'string') return quote(value)
  return Object.is(value, -0) ? '-0' : String(value)
}

function disguise(json: string): string {
  return json.replace(REWRITTEN, word => word.slice(0, -1) + escapeChar(word.at(-1)!))
}

/** JSON in which no build tool finds anything to replace. */
export function printJson(value: Json): string {
  return disguise(toJson(value))
}

/** An expression for exactly this value. A bundler would undo escapes in code, but not those inside JSON text. */
export function printValue(value: Json): string {
  const json = toJson(value)
  const disguised = disguise(json)
  // Rspack turns an exported `-0` into `0`.
  const isSafeAsCode = disguised === json && json.length < LONG && json !== '-0' && !INHERITED_KEY.test(json)
  return isSafeAsCode ? json : `/*#__PURE__*/ JSON.parse(${JSON.stringify(disguised)})`
}
