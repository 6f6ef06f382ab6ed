import { checkEntry } from '../model/check-entry'
import { issueAt, quoteKey } from '../model/issue'
import type { Entry } from '../model/literal'
import type { Checked } from '../runtime/core/check/index'
import type { Fields } from '../runtime/core/data'
import type { Data } from '../runtime/core/meta'
import { describe } from '../runtime/core/describe'
import { pathTo } from '../runtime/core/path'
import type { Reader } from '../sources/formats/reader'
import { mergeSources, type Source } from '../sources/merge'

function isOptionList({ data, meta }: Checked): boolean {
  const [option] = meta.code === 'key' ? data as Fields[] : []
  return option?.label !== undefined && typeof option.key !== 'boolean'
}

const GROUPS = {
  constants: {
    word: 'Constant',
    expected: 'a string or a number',
    accepts: ({ data }: Checked) => typeof data === 'string' || typeof data === 'number',
  },
  enums: {
    word: 'Enum',
    expected: 'an array of strings or of numbers',
    accepts: ({ meta }: Checked) => meta.kind === 'tuple',
  },
  options: { word: 'Option', expected: 'an array of `{ key, label }`', accepts: isOptionList },
}

export interface Group {
  name: keyof typeof GROUPS
  /** The word in the group's function and type names. */
  word: string
  entries: [key: string, data: Data][]
}

function buildGroup(name: Group['name'], sources: Source[], reader: Reader): Group {
  const { word, expected, accepts } = GROUPS[name]
  const groupPath = pathTo('cereal', name)

  function check(entry: Entry): Group['entries'] {
    const { key } = entry
    const path = pathTo(groupPath, key)
    // nuxt-cereal has no long form, so the hints that offer one would mislead.
    const checked = checkEntry(entry, path, reader.errors, `Write ${expected}.`)
    if (checked && (entry.settings || !accepts(checked))) {
      reader.errors.push(issueAt(entry, `\`${path}\` is ${describe(entry.data)}. Write ${expected}.`))
    }
    return checked ? [[key, checked.data]] : []
  }

  const groupSources = sources.flatMap(source => reader.toSources(source.name, source.entries[name], {
    path: groupPath,
    getOutline: () => source.outlineOf?.(name),
  }))
  return { name, word, entries: mergeSources(groupSources, reader.errors, groupPath).flatMap(check) }
}

/** Merges and checks each group. Errors go to the reader. */
export function buildGroups(sources: Source[], reader: Reader): Group[] {
  const names = Object.keys(GROUPS) as Group['name'][]
  const hint = `Use one of ${names.map(name => quoteKey(name)).join(', ')}.`
  for (const { name: source, entries } of sources) {
    for (const unknown of Object.keys(entries).filter(name => !Object.hasOwn(GROUPS, name))) {
      reader.errors.push({ source, message: `${quoteKey(unknown, 'cereal')} is not a group. ${hint}` })
    }
  }
  return names.map(name => buildGroup(name, sources, reader))
}
