import { basename, extname } from 'pathe'
import { camelCase } from 'scule'
import { listNames } from '../../host/list-names'
import { quoteKey } from '../../model/issue'
import { isDataFile } from '../../model/place'
import type { Source } from '../merge'
import type { Reader } from './reader'

/** Editors and file managers leave copies whose names start with a dot or `~$`. */
export const LITERAL_FILE = /^(?!\.|~\$).+\.(?:jsonc?|ya?ml)$/i
export const CONFIG_EXTENSIONS = ['ts', 'js', 'mjs', 'json', 'jsonc', 'yaml', 'yml']
export const CONFIG_FILE = new RegExp(`^ltrl\\.config\\.(?:${CONFIG_EXTENSIONS.join('|')})$`, 'i')

/** `order-status.json` gives `orderStatus`, and so does `ORDER_STATUS.JSON`. */
function keyOfFile(file: string): string {
  // macOS may store an accent apart from its letter.
  const name = basename(file).slice(0, -extname(file).length).normalize().replaceAll(' ', '-')
  return camelCase(name, { normalize: !/\p{Ll}/u.test(name) })
}

/** Where a hint can put a function. The app may have only one config file, and JSON or YAML can't hold one. */
export function placeForFunctions(appRoot: string): string {
  // `readConfigFile` watches this list.
  const [name] = listNames(appRoot, CONFIG_FILE)
  return name && !isDataFile(name) ? name : '`ltrl` in nuxt.config'
}

/** The folder of one-literal files. */
export async function readLiteralFiles(dir: string, reader: Reader, extendIn?: string): Promise<Source[]> {
  const owners = new Map<string, string>()
  const sources: Source[] = []
  for (const file of reader.changes.watchList(dir, LITERAL_FILE)) {
    const key = keyOfFile(file)
    const name = reader.nameOf(file)
    const owner = owners.get(key)
    const message = `${owner} gives ${quoteKey(key)} too. Remove or rename one file.`
    if (owner) reader.errors.push({ source: name, message })
    else owners.set(key, name)
    const value = await reader.read(file)
    if (value === undefined) continue
    sources.push({ name, entries: { [key]: value }, extendIn, outlineOf: () => reader.outlineOf(file) })
  }
  return sources
}

export async function readConfigFile(layerRoot: string, reader: Reader): Promise<Source | undefined> {
  const [file, ...others] = reader.changes.watchList(layerRoot, CONFIG_FILE)
  if (!file) return
  const name = reader.nameOf(file)
  const message = `This is a second config file beside ${name}. Keep one.`
  for (const other of others) reader.errors.push({ source: reader.nameOf(other), message })
  return reader.toSources(name, await reader.read(file), { getOutline: () => reader.outlineOf(file) })[0]
}
