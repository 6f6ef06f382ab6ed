/** The encoding for a file's first two bytes. UTF-16 is what `>` writes in Windows PowerShell. */
const ENCODING_BY_MARK: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be' }

/** A file's text, without its byte-order mark. Throws on bad bytes, unless `fatal` is off. */
export function decode(bytes: Buffer, { fatal = true } = {}): string {
  return new TextDecoder(ENCODING_BY_MARK[bytes.toString('hex', 0, 2)] ?? 'utf-8', { fatal }).decode(bytes)
}
