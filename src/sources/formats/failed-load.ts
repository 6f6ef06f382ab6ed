// What to say when a config script throws.
import { messageOf } from '../../model/issue'

export function isMissingImport(error: unknown): boolean {
  return /MODULE_NOT_FOUND/.test(String((error as NodeJS.ErrnoException | undefined)?.code))
}

/** Node's message has the specifier in quotes. An alias that Nuxt knows is a path by then. */
function adviseOnMissingImport(cause: string): string {
  const isPath = /'(?:[./]|[a-z]:)/i.test(cause)
  const byName = 'If it is a package, install it. A tsconfig\'s `paths` don\'t count here, so if they map it, '
    + 'add its absolute path to `alias` in nuxt.config, or import it by a relative path.'
  return `If a generator writes that file, run it first. ${isPath ? 'Otherwise correct the path.' : byName}`
}

function adviseOn(error: unknown, cause: string): string {
  if (cause.includes('#ltrl')) return '`#ltrl` is made from this file, so take only types from it, by `import type`.'
  if (isMissingImport(error)) return adviseOnMissingImport(cause)
  if (/defineLtrlConfig\)? is not/.test(cause)) return 'Import `defineLtrlConfig` from \'nuxt-ltrl/config\'.'
  return cause.endsWith(' is not defined') ? 'Declare or import it: a config has no auto-imports.' : 'Correct it.'
}

export function describeFailedLoad(error: unknown): string {
  const cause = messageOf(error)
  return `The file failed to load (${cause}). ${adviseOn(error, cause)}`
}
