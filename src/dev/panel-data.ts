import type { Member } from '../model/members'
import { type Literal, placeOf } from '../model/literal'
import { formatBytes, sizeOf } from '../model/size'
import { printSettings } from '../model/print-settings'
import type { PanelLiteral, PanelMember } from '../runtime/devtools/types'

function toPanelMember(member: Member, literal: Literal): PanelMember {
  const { kind, typeName } = literal
  const { code, key, value, label, name } = member
  const written = kind === 'enum' ? { [key as string]: code } : value
  return {
    code: JSON.stringify(code),
    label,
    comment: placeOf(member, literal)?.comment ?? '',
    type: typeName && name ? `${typeName}.${name}` : '',
    written: kind === 'tuple' ? '' : JSON.stringify(written),
  }
}

function toPanelLiteral(literal: Literal, openUrl?: string): PanelLiteral {
  const place = literal.locate?.([])
  const { key, kind, data, members, typeName, source, replaced } = literal
  const constant = { code: JSON.stringify(data), label: '', comment: '', type: '', written: '' }
  return {
    key,
    kind,
    source,
    replaced: replaced.map(entry => entry.source),
    comment: place?.comment ?? '',
    openUrl: openUrl && place && `${openUrl}?file=${encodeURIComponent(`${place.file}:${place.line}:${place.column}`)}`,
    settings: printSettings({ ...literal.settings }),
    type: typeName ?? `LtrlValue<${JSON.stringify(key)}>`,
    size: formatBytes(sizeOf(literal)),
    members: kind === 'constant' ? [constant] : members.map(member => toPanelMember(member, literal)),
  }
}

/** What the DevTools panel shows. `openUrl` opens a file in the editor. */
export function printPanelData(literals: Literal[], openUrl?: string): string {
  return JSON.stringify(literals.map(literal => toPanelLiteral(literal, openUrl)))
}
