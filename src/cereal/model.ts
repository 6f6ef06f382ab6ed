import { checkEntry } from '../model/model'
import type { Fields } from '../runtime/core/data'
import { type Data, kindOf } from '../runtime/core/kinds'
import { describe, pathTo } from '../runtime/core/text'
import { mergeSources, type Source } from '../sources/merge'
import type { Reader } from '../sources/formats/reader'

const GROUPS = {
  constants: { word: 'Constant', accepts: (data: Data) => typeof data === 'string' || typeof data === 'number', mend: 'Use a string or a number' },
  enums: { word: 'Enum', accepts: (data: Data) => kindOf(data) === 'tuple', mend: 'Use an array of strings or of numbers' },
  options: {
    word: 'Option',
    accepts: (data: Data) => kindOf(data) === 'congruent' && ['key', 'label'].every(field => Object.hasOwn((data as Fields[])[0]!, field)),
    mend: 'Use an array of { key, label }',
  },
}

export interface Group {
  name: keyof typeof GROUPS
  /** The word in the group's function and type names. */
  word: string
  entries: [key: string, data: Data][]
}

/** Merges and checks each group. Faults go to the reader. */
export function buildGroups(sources: Source[], reader: Reader): Group[] {
  const { faults } = reader
  for (const { name: source, entries } of sources) {
    for (const name of Object.keys(entries).filter(name => !Object.hasOwn(GROUPS, name))) {
      faults.push({ source, path: pathTo('cereal', name), found: 'an unknown group', mend: `Use one of ${Object.keys(GROUPS).join(', ')}` })
    }
  }

  return Object.entries(GROUPS).map(([name, { word, accepts, mend }]) => {
    const groupPath = pathTo('cereal', name)
    const merged = mergeSources(sources.flatMap(source => reader.toSources(source.name, source.entries[name], groupPath)), faults, groupPath)
    const entries = merged.flatMap((entry): Group['entries'] => {
      const path = pathTo(groupPath, entry.key)
      const data = checkEntry(entry, path, faults)
      if (data === undefined) return []
      if (!accepts(data)) faults.push({ source: entry.source, path, found: describe(entry.value), mend })
      return [[entry.key, data]]
    })
    return { name: name as Group['name'], word, entries }
  })
}
