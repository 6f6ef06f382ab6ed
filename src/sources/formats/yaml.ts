import { isAlias, isMap, isScalar, type ParsedNode, type Scalar, type YAMLMap, type YAMLSeq } from 'yaml'
import { MAX_VALUES } from '../../runtime/core/check/json'
import { isPlain } from '../../runtime/core/data'
import { describe } from '../../runtime/core/describe'
import type { Parsed } from '../places/data-outline'
import { checkDepth, checkNewKey, checkNumber, quoteText, type Reject, rejecter } from './syntax'
import { parseDocument } from './yaml-document'
import { checkVersions } from './yaml-versions'

function readScalar({ value, source, comment, range: [offset] }: Scalar.Parsed, reject: Reject): unknown {
  if (typeof value === 'number') {
    if (/^-?0\d|^\+/.test(source)) {
      const lost = source.startsWith('+') ? 'sign' : 'zeros'
      reject(offset, `${quoteText(source)} would be read as ${value}. Quote it to keep the ${lost}.`)
    }
    checkNumber(source, value, offset, reject)
  }
  if (source === '' && value === null && /^\S/.test(comment ?? '')) {
    reject(offset, `${quoteText(`#${comment}`)} would be read as a comment. Quote it, or write null.`)
  }
  return value
}

/** Reads YAML 1.2. The library's own `toJS` and check for repeated keys take quadratic time, and know no lines. */
export function parseYaml(text: string, { hasTypedKeys = false } = {}): Parsed {
  const offsets: Parsed['offsets'] = new Map()
  const reject = rejecter(text)
  const anchors = new Map<string, { value: unknown, size: number }>()
  let size = 0
  // A key is text as written, so `007` keeps its zeros.
  const textOfKey = ({ source, value }: Scalar.Parsed): string => hasTypedKeys ? `${value}` : source

  function readMap(node: YAMLMap.Parsed, depth: number): unknown {
    const fields = new Map<string, unknown>()
    const starts = new Map<string, number>()
    const merged = new Map<string, unknown>()
    for (const pair of node.items) {
      const [offset] = pair.key.range
      const key = isScalar(pair.key) && !pair.key.anchor ? textOfKey(pair.key) : read(pair.key, depth)
      if (typeof key !== 'string') return reject(offset, 'This key is not text. Quote it.')
      const value = read(pair.value, depth)
      if (key !== '<<' || (pair.key as Scalar).type !== 'PLAIN') {
        checkNewKey(fields, key, offset, reject)
        fields.set(key, value)
        starts.set(key, offset)
        continue
      }
      for (const base of [value].flat()) {
        if (!isPlain(base)) {
          return reject(offset, `\`<<\` merges a mapping, not ${describe(base)}. Quote it to use it as a key.`)
        }
        for (const [field, inherited] of Object.entries(base)) {
          if (!merged.has(field)) merged.set(field, inherited)
        }
      }
    }
    const object = Object.fromEntries([...merged, ...fields])
    offsets.set(object, Object.fromEntries(starts))
    return object
  }

  function readSequence({ items, range }: YAMLSeq.Parsed, depth: number): unknown {
    const array = items.map(item => read(item, depth))
    offsets.set(array, items.map(item => (item.range ?? range)[0]))
    return array
  }

  function read(node: ParsedNode | null, depth: number): unknown {
    if (!node) return null
    const [offset] = node.range
    if (isAlias(node)) {
      const anchor = anchors.get(node.source)
        ?? reject(offset, `The alias ${quoteText(node.source)} comes before the end of its anchor. Move it.`)
      size += anchor.size
      if (size > MAX_VALUES) reject(offset, `The aliases stand for more than ${MAX_VALUES} values. Repeat less.`)
      return anchor.value
    }

    const before = size++
    if (node.anchor) anchors.delete(node.anchor)
    if (!isScalar(node)) checkDepth(depth + 1, offset, reject)
    let value: unknown
    if (isScalar(node)) value = readScalar(node, reject)
    else if (isMap(node)) value = readMap(node, depth + 1)
    else value = readSequence(node, depth + 1)
    if (!isScalar(node)) checkVersions(node, reject)
    if (node.anchor) anchors.set(node.anchor, { value, size: size - before })
    return value
  }

  const comments: Parsed['comments'] = []
  const contents = parseDocument(text, reject, comments)
  return { value: read(contents, 0), start: contents.range[0], offsets, comments }
}
