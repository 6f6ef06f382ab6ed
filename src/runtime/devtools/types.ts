export interface PanelMember {
  code: string
  label: string
  comment: string
  type: string
  written: string
}

export interface PanelLiteral {
  key: string
  kind: string
  type: string
  source: string
  /** A request to it opens the source in the editor. */
  openUrl?: string
  comment: string
  replaced: string[]
  settings: string
  size: string
  members: PanelMember[]
}
