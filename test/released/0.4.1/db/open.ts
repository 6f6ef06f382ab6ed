import { ltrlCodec, ltrlFlags } from 'nuxt-ltrl/core'
import type { useNuxtLtrlConfig } from './ltrl.ts'

export interface Stored { rows: unknown[], bits: number[] }

export function open(stored: Stored, { status, media, python, level }: ReturnType<typeof useNuxtLtrlConfig>) {
  const codec = ltrlCodec({ status, media, python })
  const rows = stored.rows.map(row => codec.decode(row))
  return { rows, rowsAgain: rows.map(row => codec.encode(row)), sets: stored.bits.map(bits => ltrlFlags(level).from(bits).toRecord()) }
}
