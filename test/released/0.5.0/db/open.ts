import { ltrlCodec, ltrlFlags } from 'nuxt-ltrl/core'
import type { useNuxtLtrlConfig } from './ltrl.ts'

export interface Stored { rows: { status: string, level: number }[], bits: number[] }

export function open({ rows, bits }: Stored, { status, level }: ReturnType<typeof useNuxtLtrlConfig>) {
  return {
    rows: rows.map(ltrlCodec({ status, level }).decode),
    shown: rows.map(row => [status.get(row.status), level.get(row.level)]),
    sets: bits.map(each => [...ltrlFlags(level).from(each)]),
  }
}
