import type { PanelLiteral, PanelMember } from './types'

type Column = [field: keyof PanelMember, title: string]
type Elements = HTMLElementTagNameMap

/** Rows are drawn a page at a time, which keeps typing quick on long lists. */
const PAGE = 200
const COLUMNS: Column[] = [
  ['code', 'Code'], ['label', 'Label'], ['type', 'Type'], ['written', 'As written'], ['comment', 'Comment'],
]

interface Match { literal: PanelLiteral, members: PanelMember[] }

const search = document.querySelector('input')!
const nav = document.querySelector('nav')!
const main = document.querySelector('main')!
let literals: PanelLiteral[] = []
let selectedKey: string | undefined

/** Strings become text nodes, so nothing that a label holds is read as markup. */
function element<Tag extends keyof Elements>(
  tag: Tag,
  children: (Node | string)[],
  properties: Partial<Elements[Tag]> = {},
): Elements[Tag] {
  const node = Object.assign(document.createElement(tag), properties)
  node.append(...children)
  return node
}

function findMatches(query: string): Match[] {
  const holds = (texts: string[]): boolean => texts.some(text => text.toLowerCase().includes(query))

  function toMatch(literal: PanelLiteral): Match {
    const { key, kind, type, source, members } = literal
    if (holds([key, kind, type, source])) return { literal, members }
    return { literal, members: members.filter(member => holds(Object.values(member))) }
  }
  return literals.map(toMatch).filter(match => match.members.length)
}

function drawSource({ source, openUrl }: PanelLiteral): Node | string {
  if (!openUrl) return source
  return element('button', [source], { className: 'link', title: 'Open in the editor', onclick: () => fetch(openUrl) })
}

function drawFacts({ literal, members }: Match): Node {
  const total = literal.members.length
  const facts = {
    ...literal.comment && { Comment: literal.comment },
    Kind: literal.kind,
    Type: literal.type,
    ...literal.settings && { Settings: literal.settings },
    Source: drawSource(literal),
    Replaces: literal.replaced.toReversed().join(', ') || 'nothing',
    Members: members.length < total ? `${members.length} of ${total} match` : String(total),
    Size: literal.size,
  }
  return element('dl', Object.entries(facts).flatMap(([name, fact]) => [element('dt', [name]), element('dd', [fact])]))
}

function drawMembers(members: PanelMember[]): Node[] {
  const columns = COLUMNS.filter(([field]) => members.some(member => member[field]))
  const head = element('thead', [element('tr', columns.map(([, title]) => element('th', [title])))])
  const body = element('tbody', [])
  const more = element('button', [], { onclick: drawPage })

  function drawRow(member: PanelMember): Node {
    return element('tr', columns.map(([field]) => element('td', [member[field]], { className: field })))
  }

  function drawPage(): void {
    body.append(...members.slice(body.rows.length, body.rows.length + PAGE).map(drawRow))
    more.textContent = `Show more (${members.length - body.rows.length} left)`
    more.hidden = body.rows.length === members.length
  }
  drawPage()
  return [element('table', [head, body]), more]
}

function drawButton({ literal, members }: Match, index: number, isSelected: boolean): Node {
  const summary = element('small', [`${literal.kind} · ${members.length}`])
  return element('button', [literal.key, summary], {
    ariaCurrent: String(isSelected),
    onclick() {
      selectedKey = literal.key
      draw()
      nav.querySelectorAll('button')[index]!.focus()
    },
  })
}

function draw(): void {
  const matches = findMatches(search.value.trim().toLowerCase())
  const selected = matches.find(match => match.literal.key === selectedKey) ?? matches[0]
  nav.replaceChildren(...matches.map((match, index) => drawButton(match, index, match === selected)))

  if (!literals.length) return main.replaceChildren('No literals yet. Add one under ltrl in nuxt.config.')
  if (!selected) return main.replaceChildren('Nothing matches.')
  main.replaceChildren(element('h1', [selected.literal.key]), drawFacts(selected), ...drawMembers(selected.members))
}

// Inside DevTools, its own theme sets this class.
if (window === window.parent) {
  document.documentElement.classList.toggle('dark', matchMedia('(prefers-color-scheme: dark)').matches)
}
search.addEventListener('input', draw)
fetch('literals.json').then(response => response.json()).then((loaded: PanelLiteral[]) => {
  literals = loaded.sort((a, b) => a.key.localeCompare(b.key))
  draw()
}, () => main.replaceChildren('The literals could not be loaded. Is the dev server running?'))
