import { isObject, isPlain } from './data'
import { fail, type LtrlError } from './error'
import { isList, isLiteral, type Literal } from './literal/shapes'
import { describe } from './describe'
import { pathTo } from './path'
import type { LtrlCodec, LtrlCodecShape } from './types/codec'

type Convert = (literal: Literal, value: unknown) => unknown
type Converter = (value: unknown, path: string) => unknown

function encodeValue(literal: Literal, value: unknown): unknown {
  if (literal.kind !== 'congruent') return literal.parse(value)
  const hint = 'Pass the option, as `resolve` gives it.'
  if (!isObject(value)) fail('INVALID_ROW', `${describe(value)} is not an option. ${hint}`)
  const code = literal.parse(value[literal['~ltrl'].code!])
  if (!literal.eval(value)) fail('INVALID_ROW', `The object differs from option ${describe(code)}. ${hint}`)
  return code
}

function decodeValue(literal: Literal, value: unknown): unknown {
  const code = literal.parse(value)
  if (literal.kind !== 'congruent' || !isList(literal)) return code
  const { members, positionOf } = literal['~parts']().index
  return members[positionOf(code)]
}

function rejectRow(path: string, sentences: string): never {
  return fail('INVALID_ROW', `${path || 'row'}: ${sentences}`)
}

/** A string is not shown, since it may be a whole body that was never parsed. */
function rejectValue(path: string, value: unknown, expected: string): never {
  const [given, hint] = typeof value === 'string'
    ? ['a string', 'If it is JSON, parse it first.']
    : [describe(value), 'Pass one, as the codec\'s shape says.']
  return rejectRow(path, `${given} is not ${expected}. ${hint}`)
}

/** If a copy of the object's fields would lose or reveal data, says why, and what to pass instead. */
function describeUncopyable(row: { then?: unknown, toJSON?: unknown }): string | undefined {
  if (typeof row.then === 'function') return 'This is a promise. Await it first.'
  if (Symbol.iterator in row && !isPlain(row as object)) {
    return 'This is a collection, whose entries are not fields. Pass a plain object. '
      + 'For a Map, FormData or URLSearchParams in which no key repeats, that is `Object.fromEntries(row)`.'
  }
  const copyKeepsToJson = isPlain(row as object) && Object.keys(row).includes('toJSON')
  if (typeof row.toJSON === 'function' && !copyKeepsToJson) {
    return 'This object has a `toJSON`, so a copy could show what that hides. '
      + 'Pass a plain object, such as `row.toJSON()`.'
  }
}

function compileLiteral(literal: Literal, convert: Convert): Converter {
  return (value, path) => {
    try {
      return convert(literal, value)
    }
    catch (error) {
      const { code, message } = error as LtrlError
      fail(code, `${path || 'row'}: ${message}`)
    }
  }
}

function compileArray(convertItem: Converter): Converter {
  return (value, path) => {
    if (!Array.isArray(value)) rejectValue(path, value, 'an array')
    return value.map((item, index) => convertItem(item, pathTo(path, index)))
  }
}

/** What a spread leaves out: the getters of the row's class, such as an ORM's columns, and any inherited data. */
function inheritedFields(row: object): string[] {
  const prototype: object | null = Object.getPrototypeOf(row)
  if (isPlain(row) || !prototype) return []
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([, { get, value }]) => get || typeof value !== 'function')
  return [...own.map(([field]) => field), ...inheritedFields(prototype)]
}

/** Makes the copy's field read the row's field, until someone gives the copy a value of its own. */
function forwardTo(row: Record<string, unknown>, field: string): PropertyDescriptor {
  return {
    configurable: true,
    get: () => row[field],
    set(this: object, value: unknown) {
      Object.defineProperty(this, field, { value, writable: true, enumerable: true })
    },
  }
}

function compileObject(fields: [string, Converter][]): Converter {
  return (row, path) => {
    if (!isObject(row) || Array.isArray(row)) rejectValue(path, row, 'an object')
    const problem = describeUncopyable(row)
    if (problem) rejectRow(path, problem)
    const inherited = inheritedFields(row)
    const converted = fields
      .filter(([field]) => Object.hasOwn(row, field) || inherited.includes(field))
      .map(([field, convertField]) => [field, convertField(row[field], pathTo(path, field))])

    const copy = { ...row, ...Object.fromEntries(converted) }
    // As on the row, a getter runs only when it is read, and is left out of JSON.
    for (const field of inherited) {
      if (!Object.hasOwn(copy, field)) Object.defineProperty(copy, field, forwardTo(row, field))
    }
    return copy
  }
}

function compile(shape: unknown, shapePath: string, convert: Convert): Converter {
  if (!isObject(shape) || (Array.isArray(shape) && shape.length !== 1)) {
    const hint = 'Use a literal, an array of one shape or an object of shapes.'
    fail('INVALID_LITERAL', `\`${shapePath}\` is ${describe(shape)}. ${hint}`)
  }
  const compileAt = (key: string | number): Converter => compile(shape[key], pathTo(shapePath, key), convert)

  let converter: Converter
  if (isLiteral(shape)) converter = compileLiteral(shape, convert)
  else if (Array.isArray(shape)) converter = compileArray(compileAt(0))
  else converter = compileObject(Object.keys(shape).map(field => [field, compileAt(field)]))
  return (value, path) => value === null || value === undefined ? value : converter(value, path)
}

/** Turns the options in a row into codes for JSON or a database, and back. */
export function ltrlCodec<const Shape extends LtrlCodecShape>(shape: Shape): LtrlCodec<Shape> {
  const encode = compile(shape, 'shape', encodeValue)
  const decode = compile(shape, 'shape', decodeValue)
  return Object.freeze({
    encode: (row: unknown) => encode(row, ''),
    decode: (row: unknown) => decode(row, ''),
  }) as LtrlCodec<Shape>
}
