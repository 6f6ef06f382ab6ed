import type { Literal } from '../model/model'
import { formatBytes, sizeOf } from '../model/size'
import type { Code, Fields } from '../runtime/core/data'
import { titleCase } from '../runtime/core/text'
import type { PanelLiteral } from '../runtime/devtools/types'

function toPanel(literal: Literal): PanelLiteral {
  const { key, kind, data, codes, typeName, memberNames, source, replaced } = literal
  const enumKeys = kind === 'enum' ? Object.keys(data) : undefined
  return {
    key,
    kind,
    source,
    replaced,
    type: typeName ?? `LtrlValue<${JSON.stringify(key)}>`,
    size: formatBytes(sizeOf(literal)),
    members: codes.map((code, index) => {
      const option = kind === 'congruent' ? (data as Fields[])[index] : undefined
      return {
        code: JSON.stringify(code),
        label: kind === 'constant' ? '' : option?.label as string | undefined ?? titleCase(enumKeys?.[index] ?? code as Code),
        type: typeName && memberNames[index] ? `${typeName}.${memberNames[index]}` : '',
        written: option ? JSON.stringify(option) : enumKeys ? JSON.stringify({ [enumKeys[index]!]: code }) : '',
      }
    }),
  }
}

/** What the DevTools panel shows. */
export function printPanelData(literals: Literal[]): string {
  return JSON.stringify(literals.map(toPanel))
}
