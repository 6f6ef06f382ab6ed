// The `overrides` beside a layer in `extends`. Nuxt keeps them with that layer, but they are written in another.
import type { Nuxt } from '@nuxt/schema'
import { getLayers } from '../../host/internals'
import type { Reader } from '../formats/reader'
import type { Source } from '../merge'
import { type Outline, partAt } from '../places/outline'

export const EXTENDS_LABEL = 'overrides in extends'

/** An item of `extends` is `[source, options]` or `{ source, options }`. */
function findWritten(config: Outline | undefined, key: string): Outline[] {
  const items = partAt(config, ['extends'])?.contents().items ?? []
  return items.flatMap(item => partAt(partAt(item, [1]) ?? partAt(item, ['options']), ['overrides', key]) ?? [])
}

/** The overrides get a file and a line only if exactly one config writes overrides for these same entries. */
export function readExtendsOverrides(nuxt: Nuxt, key: string, entries: unknown, reader: Reader): Source[] {
  const names = `${Object.keys(entries ?? {})}`
  const [outline, another] = getLayers(nuxt)
    .flatMap(layer => findWritten(reader.outlineOf(layer.configFile), key))
    .filter(written => `${[...written.contents().fields?.keys() ?? []]}` === names)
  if (!outline || another) return reader.toSources(`the ${EXTENDS_LABEL}`, entries)
  return reader.toSources(`${outline.place().name} (${EXTENDS_LABEL})`, entries, { getOutline: () => outline })
}
