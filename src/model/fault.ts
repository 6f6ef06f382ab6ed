import { LtrlError } from '../runtime/core/error'

export interface Fault {
  /** A file, relative to the app's root, or the module or hook that gave the entry. */
  source: string
  line?: number
  path?: string
  found: string
  mend: string
}

export function formatFaults(faults: Fault[]): string {
  const lines = faults.map(({ source, line, path, found, mend }) =>
    `- ${source}${line ? `:${line}` : ''}: ${path ? `${path}: ` : ''}found ${found}. ${mend}.`)
  return [`nuxt-ltrl found ${faults.length === 1 ? 'a fault' : `${faults.length} faults`}:`, ...lines].join('\n')
}

export function throwFaults(faults: Fault[]): void {
  if (faults.length) throw new LtrlError('INVALID_CONFIG', formatFaults(faults))
}

/** What a user's code threw, as one short line. */
export function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error).replace(/\nRequire stack:.*/s, '').replace(/\s+/g, ' ').trim().slice(0, 300)
}
