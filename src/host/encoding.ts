import { readFileSync } from 'node:fs'

/** By the byte-order mark, else by the zero byte beside a first character that is ASCII. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xFF && second === 0xFE) || second === 0) return 'utf-16le'
  if ((first === 0xFE && second === 0xFF) || first === 0) return 'utf-16be'
  return 'utf-8'
}

/** For a file that other tools judge. It may be UTF-16, which is what `>` writes in Windows PowerShell. */
export function readLeniently(file: string): string {
  const bytes = readFileSync(file)
  return new TextDecoder(encodingOf(bytes)).decode(bytes)
}
