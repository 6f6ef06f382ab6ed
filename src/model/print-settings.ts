// Settings as a user would type them, for hints that are ready to paste.
import { isObject } from '../runtime/core/data'
import type { Settings } from '../runtime/core/check/issue'

export function printSetting(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(printSetting).join(', ')}]`
  if (isObject(value)) return `{ ${printSettings(value)} }`
  const json = JSON.stringify(value)
  // Double quotes wherever there is an escape, since YAML reads none between single ones.
  return typeof value === 'string' && !/['\\]/.test(json) ? `'${value}'` : json
}

export function printSettings(settings: Settings): string {
  return Object.entries(settings).map(([name, value]) => `${name}: ${printSetting(value)}`).join(', ')
}

export function printLongForm(data: unknown, settings: Settings): string {
  return `{ $data: ${Array.isArray(data) ? '[...]' : '{...}'}, ${printSettings(settings)} }`
}
