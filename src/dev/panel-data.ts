import type { Member } from '../model/members'
import type { Literal } from '../model/literal'
import { formatBytes, sizeOf } from '../model/size'
import { printSettings } from '../model/print-settings'
import type { PanelLiteral, PanelMember } from '../runtime/devtools/types'

function toPanelMember({ code, key, value, label, name }: Member, { kind, typeName }: Literal): PanelMember {
  const written = kind === 'enum' ? { [key as string]: code } : value
  return {
    code: JSON.stringify(code),
    label,
    type: typeName && name ? `${typeName}.${name}` : '',
    written: kind === 'tuple' ? '' : JSON.stringify(written),
  }
}

function toPanelLiteral(literal: Literal): PanelLiteral {
  const { key, kind, data, members, typeName, source, replaced } = literal
  const constant = { code: JSON.stringify(data), label: '', type: '', written: '' }
  return {
    key,
    kind,
    source,
    replaced,
    settings: printSettings({ ...literal.settings }),
    type: typeName ?? `LtrlValue<${JSON.stringify(key)}>`,
    size: formatBytes(sizeOf(literal)),
    members: kind === 'constant' ? [constant] : members.map(member => toPanelMember(member, literal)),
  }
}

/** What the DevTools panel shows. */
export function printPanelData(literals: Literal[]): string {
  return JSON.stringify(literals.map(toPanelLiteral))
}
