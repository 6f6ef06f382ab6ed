import { readFileSync, statSync } from 'node:fs'
import { attempt } from '../../host/attempt'
import { decode } from '../../host/encoding'
import { MAX_FILE_BYTES } from '../../model/limits'

const WRONG_ENCODING = 'The file is neither UTF-8, nor UTF-16 with a byte-order mark. Save it as UTF-8.'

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

/** Refuses what can't be read exactly. Lines end in `\n`. */
export function readText(file: string, { isLimited = true } = {}): string {
  const { size } = statSync(file)
  if (isLimited && size > MAX_FILE_BYTES) {
    throw new FileError(`The file has ${size} bytes, but the limit is 16 MB. Split it.`)
  }
  const bytes = readFileSync(file)
  const text = attempt(() => decode(bytes))
  // UTF-32, and UTF-16 with no mark, may decode without an error, but leave zeros between the letters.
  if (text === undefined || text.includes('\0')) throw new FileError(WRONG_ENCODING)
  return text.replace(/\r\n?/g, '\n')
}
