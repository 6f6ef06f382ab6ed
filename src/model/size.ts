import type { Literal } from './literal'

/** The bytes of a literal's data as JSON. */
export function sizeOf({ data }: Literal): number {
  return new TextEncoder().encode(JSON.stringify(data)).length
}

export function formatBytes(bytes: number): string {
  return bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} kB`
}
