import { createJiti } from 'jiti'
import { attempt } from '../../host/attempt'
import { outlineOfData } from '../places/data-outline'
import type { Outline } from '../places/outline'
import { type Exports, outlineOfScript } from '../places/script-outline'
import { type Aliases, resolveProjectFile } from './imports'
import { parseJson } from './json'
import { readText } from './text'

type Outliner = (file: string) => Outline | undefined

/**
 * Returns a function that outlines a script's default export, through the project files that it imports.
 * A file that can't be read or parsed has no outline. That is reported where it is run.
 */
export function createScriptOutliner(aliases: Aliases, nameOf: (file: string) => string): Outliner {
  const known = new Map<string, Exports | undefined>()

  function readExports(file: string): Exports {
    const source = { file, name: nameOf(file), text: readText(file) }
    if (/\.json$/i.test(file)) {
      const outline = outlineOfData(source, parseJson(source.text))
      const parts = [...outline.contents().fields ?? [], ['default', outline] as const]
      return new Map(parts.map(([name, part]) => [name, () => part]))
    }
    return outlineOfScript(source, (specifier) => {
      const imported = resolveProjectFile(specifier, createJiti(file, { alias: aliases }), aliases)
      return imported ? exportsOf(imported) : undefined
    })
  }

  function exportsOf(file: string): Exports | undefined {
    if (known.has(file)) return known.get(file)
    // Two files may each export all of the other.
    known.set(file, undefined)
    known.set(file, attempt(() => readExports(file)))
    return known.get(file)
  }
  return file => exportsOf(file)?.get('default')?.()
}
