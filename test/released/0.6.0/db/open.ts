import { ltrlCodec, ltrlFlags } from 'nuxt-ltrl/core'
import type { useNuxtLtrlConfig } from './ltrl.ts'

export interface Stored { rows: unknown[], bits: [list: 'role' | 'access', bits: number | string][] }

export function open(stored: Stored, lists: ReturnType<typeof useNuxtLtrlConfig>) {
  const codec = ltrlCodec({ status: lists.status, role: lists.role, region: lists.region })
  const rows = stored.rows.map(row => codec.decode(row))
  const sets = stored.bits.map(([list, bits]) => [...ltrlFlags<string | number>(lists[list]).from(bits)])
  return { rows, rowsAgain: rows.map(row => codec.encode(row)), sets }
}
