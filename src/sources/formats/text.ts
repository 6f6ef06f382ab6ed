import { readFileSync, statSync } from 'node:fs'
import { attempt } from '../../host/attempt'
import { encodingOf } from '../../host/encoding'

const MAX_FILE_BYTES = 16 * 1024 * 1024

/** An error inside one file. Whoever asked for the file adds its name. */
export class FileError extends Error {
  readonly line?: number

  constructor(message: string, line?: number) {
    super(message)
    this.line = line
  }
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length
}

function isBinary([first, second, third, fourth]: Uint8Array): boolean {
  return (first === 0 && second === 0) || (third === 0 && fourth === 0)
}

function decode(bytes: Uint8Array, encoding: string, stream = false): string | undefined {
  return attempt(() => new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream }))
}

function lineOfBadBytes(bytes: Uint8Array, encoding: string): number {
  let good = 0
  for (let step = MAX_FILE_BYTES; step >= 1; step /= 2) {
    const end = good + step
    if (end <= bytes.length && decode(bytes.subarray(0, end), encoding, true) !== undefined) good = end
  }
  return lineAt(decode(bytes.subarray(0, good), encoding, true)!, Infinity)
}

/** Refuses what can't be read exactly. Lines end in `\n`. */
export function readText(file: string, { isLimited = true } = {}): string {
  const { size } = statSync(file)
  if (isLimited && size > MAX_FILE_BYTES) {
    throw new FileError(`The file has ${size} bytes, but the limit is 16 MB. Split it.`)
  }
  const bytes = readFileSync(file)
  if (isBinary(bytes)) throw new FileError('The file holds UTF-32 or binary data. Save it as UTF-8.', 1)
  const encoding = encodingOf(bytes)
  const text = decode(bytes, encoding)
  if (text === undefined) {
    const line = lineOfBadBytes(bytes, encoding)
    throw new FileError(`Some bytes are not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`, line)
  }
  return text.replace(/\r\n?/g, '\n')
}
