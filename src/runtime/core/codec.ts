import { type Fields, isObject, type Scalar } from './data'
import { fail, type LtrlError } from './error'
import { identifierOf } from './kinds'
import { describe, pathTo } from './text'
import type { LtrlCodec, LtrlCodecShape } from './types/codec'

interface Literal {
  kind: string
  eval: (input: unknown) => boolean
  parse: (input: unknown) => Scalar
  resolve: (code: Scalar) => Fields
}
type Convert = (literal: Literal, value: unknown) => unknown
type Converter = (value: unknown, path: string) => unknown

function encodeValue(literal: Literal, value: unknown): unknown {
  if (literal.kind !== 'congruent') return literal.parse(value)
  if (!isObject(value)) fail('INVALID_ROW', `${describe(value)} is not an option. Pass the option, as "resolve" gives it.`)
  const code = literal.parse(value[identifierOf(Object.keys(value)) ?? 'key'])
  return literal.eval(value) ? code : fail('INVALID_ROW', `The object differs from option ${describe(code)}. Pass the option, as "resolve" gives it.`)
}

function decodeValue(literal: Literal, value: unknown): unknown {
  const code = literal.parse(value)
  return literal.kind === 'congruent' ? literal.resolve(code) : code
}

function mismatch(path: string, value: unknown, expected: string): never {
  return fail('INVALID_ROW', `${path || 'row'}: found ${describe(value)}. Pass ${expected}, as the codec's shape says.`)
}

function compile(shape: unknown, shapePath: string, convert: Convert): Converter {
  const convertPresent = compilePresent(shape, shapePath, convert)
  return (value, path) => value === null || value === undefined ? value : convertPresent(value, path)
}

function compilePresent(shape: unknown, shapePath: string, convert: Convert): Converter {
  if (!isObject(shape) || (Array.isArray(shape) && shape.length !== 1)) {
    fail('INVALID_LITERAL', `${shapePath}: found ${describe(shape)}. Use a literal, an array of one shape or an object of shapes.`)
  }

  if (typeof shape.parse === 'function') {
    return (value, path) => {
      try {
        return convert(shape as unknown as Literal, value)
      }
      catch (error) {
        fail((error as LtrlError).code, `${path || 'row'}: ${(error as LtrlError).message}`)
      }
    }
  }

  if (Array.isArray(shape)) {
    const convertItem = compile(shape[0], pathTo(shapePath, 0), convert)
    return (value, path) => Array.isArray(value)
      ? value.map((item, index) => convertItem(item, pathTo(path, index)))
      : mismatch(path, value, 'an array')
  }

  const fields = Object.entries(shape).map(([field, inner]) => [field, compile(inner, pathTo(shapePath, field), convert)] as const)
  return (row, path) => {
    if (!isObject(row) || Array.isArray(row)) return mismatch(path, row, 'an object')
    const converted = fields
      .filter(([field]) => Object.hasOwn(row, field))
      .map(([field, convertField]) => [field, convertField(row[field], pathTo(path, field))])
    return { ...row, ...Object.fromEntries(converted) }
  }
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
