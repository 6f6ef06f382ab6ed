// What `ltrlFlags` says to a list that has no `flags` setting.
import { couldBeBits, MAX_FLAGS } from './bits'
import type { Scalar } from './data'
import type { Extras } from './literal/extras'

/** Prints the code for a new list that has these codes. A tuple can't hold booleans, so those become options. */
function printList(codes: Scalar[]): string {
  const members = codes.map(code => typeof code === 'boolean' ? `{ key: ${code} }` : JSON.stringify(code))
  return `ltrl({ $data: [${members.join(', ')}], flags: 'position' })`
}

/** `codes` includes repeated codes, since each of them takes up a position. */
export function describeMissingFlags(codes: Scalar[], { key, origin }: Extras): string {
  const name = key === undefined ? 'the list' : `\`${key}\``
  const byValue = couldBeBits(codes) ? ['If the codes are the bits, as a backend\'s are, set `flags: \'value\'`.'] : []
  if (codes.length > MAX_FLAGS && !byValue.length) {
    return `ltrlFlags got ${codes.length} members, but a number holds ${MAX_FLAGS} flags. Split the list.`
  }

  const lines = origin
    ? [
        'ltrlFlags got a list from `pick`, `omit` or `asLabels` that has no `flags` setting.',
        `Older releases counted this list's own positions. To keep bits that are stored, pass ${printList(codes)}`,
        `If none are stored, you can give ${name} a \`flags\` setting, which \`pick\` and \`omit\` hand on.`,
        ...byValue,
      ]
    : [
        `ltrlFlags can't tell which bit each member has. Give ${name} a \`flags\` setting, beside \`$data\`.`,
        ...byValue,
        'To count by position, which keeps the bits that older releases stored for it, set `flags: \'position\'`.',
        'Either way, bits that are stored for a `pick` or `omit` of it would move. The changelog has a step for those.',
      ]
  return lines.join('\n')
}
