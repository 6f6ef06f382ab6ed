const codec = ltrlCodec({
  plan: useNuxtCongruent('plan'),
  days: [useNuxtCongruent('day')],
  owner: { role: useNuxtEnum('role'), group: useNuxtCongruent('group') },
  delay: useNuxtTuple('delay'),
})
const flags = {
  rights: ltrlFlags<string | number>(useNuxtTuple('rights')),
  narrowed: ltrlFlags<string | number>(useNuxtTuple('rights').omit('read')),
  byValue: ltrlFlags<string | number>(useNuxtEnum('byValue')),
  byPosition: ltrlFlags<string | number>(useNuxtEnum('byPosition')),
  plan: ltrlFlags<string | number>(useNuxtCongruent('plan')),
}

interface Stored { rows: unknown[], bits: [list: keyof typeof flags, bits: number | string][] }

/** Opens what was stored, and stores it again. */
export default defineEventHandler(async (event) => {
  const stored = await readBody<Stored>(event)
  const rows = stored.rows.map(row => codec.decode(row))
  const sets = stored.bits.map(([list, bits]) => [list, [...flags[list].from(bits)]] as const)
  return {
    rows,
    sets,
    rowsAgain: rows.map(row => codec.encode(row)),
    bitsAgain: sets.map(([list, codes]) => flags[list].of(...codes).bits),
  }
})
