export interface PanelMember {
  code: string
  label: string
  type: string
  written: string
}

export interface PanelLiteral {
  key: string
  kind: string
  type: string
  source: string
  replaced: string[]
  settings: string
  size: string
  members: PanelMember[]
}
