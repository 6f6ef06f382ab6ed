import { ltrlCodec, ltrlFlags } from 'nuxt-ltrl/core'
import type { useNuxtLtrlConfig } from './ltrl.ts'

export interface Stored { rows: unknown[], bits: [list: 'sizes' | 'access' | 'rank', bits: number][] }

export function open(stored: Stored, lists: ReturnType<typeof useNuxtLtrlConfig>) {
  const codec = ltrlCodec({ state: lists.state, rank: lists.rank, country: lists.country })
  const rows = stored.rows.map(row => codec.decode(row))
  const sets = stored.bits.map(([list, bits]) => ltrlFlags<string | number>(lists[list]).from(bits).toRecord())
  return { rows, rowsAgain: rows.map(row => codec.encode(row)), sets }
}
