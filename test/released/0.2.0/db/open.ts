import { ltrlCodec, ltrlFlags } from 'nuxt-ltrl/core'
import type { useNuxtLtrlConfig } from './ltrl.ts'

export interface Stored { rows: unknown[], bits: [list: 'rights' | 'access' | 'day', bits: number | string][] }

/** Opens what was stored, and stores it again. */
export function open(stored: Stored, lists: ReturnType<typeof useNuxtLtrlConfig>) {
  const { status, level, day, answer, region } = lists
  const codec = ltrlCodec({ status, level, days: [day], answer, region })
  const rows = stored.rows.map(row => codec.decode(row))
  return {
    rows,
    rowsAgain: rows.map(row => codec.encode(row)),
    sets: stored.bits.map(([list, bits]) => [list, [...ltrlFlags<string | number>(lists[list]).from(bits)]]),
  }
}
