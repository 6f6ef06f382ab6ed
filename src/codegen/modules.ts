// The code behind `#ltrl`. Each literal and each named value has its own file, so that a bundler can
// put it in just the chunks that use it.
import type { Literal } from '../model/literal'
import { CONFIG_COMPOSABLE, GROUPS } from '../model/vocabulary'
import {
  defineComposables, defineGuards, type Definition, getterName, printGetter, printGetterMap,
} from './expressions'
import { printFile } from './file'
import { printValue, quote } from './json'
import { isNamedData, printNamedValue } from './named-values'
import type { Slot } from './slots'

export interface ModuleSettings {
  /** The runtime folder. It is absolute, since webpack resolves no relative path out of a template. */
  runtimeDir: string
  /** When the browser reads runtime config: each literal's slot, and the app whose config holds it. */
  runtimeConfig?: { slots: Slot[], appId: string, isDev?: boolean }
}

const IMPORT_RUNTIME = 'import * as runtime from "./runtime.mjs"'

export function literalFile(index: number): string {
  return `literal-${index}.mjs`
}

const namesFile = (index: number): string => `names-${index}.mjs`

/** Each value that `#ltrl` exports, and the file that defines it. */
export function exportedValues(literals: Literal[]): Map<string, string> {
  const files = new Map<string, string>()
  for (const { composable } of GROUPS) files.set(composable, 'composables.mjs')
  files.set(CONFIG_COMPOSABLE, 'composables.mjs')
  for (const { guard } of GROUPS) files.set(guard, 'guards.mjs')
  for (const [index, literal] of literals.entries()) {
    if (literal.typeName) files.set(literal.typeName, namesFile(index))
  }
  return files
}

const printExport = ([name, expression]: Definition): string => `export const ${name} = ${expression}`
const importGetter = (index: number): string => `import ${getterName(index)} from "./${literalFile(index)}"`

function printData(literal: Literal, index: number, { runtimeConfig }: ModuleSettings): string {
  const compiled = isNamedData(literal) ? literal.typeName! : printValue(literal.data)
  if (!runtimeConfig) return compiled
  const { name, packed } = runtimeConfig.slots[index]!
  const entry = `runtime.readRuntimeConfig(${printValue(runtimeConfig.appId)}, ${printValue(name)})`
  // In dev the data comes from this file, so that a hot update can bring it. The runtime config is still read, so that
  // dev fails where production would.
  if (runtimeConfig.isDev) return `(import.meta.client && ${entry}, ${compiled})`
  const fromConfig = packed ? `JSON.parse(${entry})` : entry
  // The server keeps its own copy: it needs no request to read it, and refuses to start if the config would differ.
  return `import.meta.client ? ${fromConfig} : ${compiled}`
}

export function printModules(literals: Literal[], settings: ModuleSettings): Map<string, string> {
  const files = new Map<string, string[]>()
  const runtimeFiles = ['generated.js', 'app/runtime-config.js']
  files.set('runtime.mjs', runtimeFiles.map(file => `export * from ${quote(`${settings.runtimeDir}/${file}`)}`))

  literals.forEach((literal, index) => {
    const getter = printGetter(literal, printData(literal, index, settings))
    const importData = isNamedData(literal) ? [`import { ${literal.typeName} } from "./${namesFile(index)}"`] : []
    files.set(literalFile(index), [IMPORT_RUNTIME, ...importData, `export default ${getter}`])
    if (!literal.typeName) return
    const imports = literal.kind === 'congruent' ? [IMPORT_RUNTIME, importGetter(index)] : []
    const value = printNamedValue(literal, getterName(index))
    files.set(namesFile(index), [...imports, printExport([literal.typeName, value])])
  })

  files.set('composables.mjs', [
    IMPORT_RUNTIME,
    ...literals.map((_, index) => importGetter(index)),
    printGetterMap(literals),
    ...defineComposables(literals).map(printExport),
  ])
  files.set('guards.mjs', [IMPORT_RUNTIME, ...defineGuards(literals).map(printExport)])
  files.set('index.mjs', [...exportedValues(literals)].map(([name, file]) => `export { ${name} } from "./${file}"`))

  return new Map([...files].map(([name, lines]) => [name, printFile(lines)]))
}
