import type { PanelLiteral, PanelMember } from './types'

/** Rows are drawn a page at a time, which keeps typing quick on long lists. */
const PAGE = 200
const COLUMNS: [field: keyof PanelMember, title: string][] = [['code', 'Code'], ['label', 'Label'], ['type', 'Type'], ['written', 'As written']]

interface Match { literal: PanelLiteral, members: PanelMember[] }

const search = document.querySelector('input')!
const nav = document.querySelector('nav')!
const main = document.querySelector('main')!
let literals: PanelLiteral[] = []
let selectedKey: string | undefined

/** Strings become text nodes, so nothing that a label holds is read as markup. */
function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, children: (Node | string)[], properties: Partial<HTMLElementTagNameMap[Tag]> = {}): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties)
  node.append(...children)
  return node
}

function findMatches(query: string): Match[] {
  const holds = (texts: string[]): boolean => texts.some(text => text.toLowerCase().includes(query))
  return literals
    .map(literal => ({
      literal,
      members: holds([literal.key, literal.kind, literal.type, literal.source]) ? literal.members : literal.members.filter(member => holds(Object.values(member))),
    }))
    .filter(match => match.members.length)
}

function drawDetail({ literal, members }: Match): Node[] {
  const facts = {
    Kind: literal.kind,
    Type: literal.type,
    ...literal.settings && { Settings: literal.settings },
    Source: literal.source,
    Replaces: literal.replaced.toReversed().join(', ') || 'nothing',
    Members: members.length < literal.members.length ? `${members.length} of ${literal.members.length} match` : String(members.length),
    Size: literal.size,
  }
  const columns = COLUMNS.filter(([field]) => members.some(member => member[field]))
  const body = element('tbody', [])
  const more = element('button', [], { onclick: drawPage })

  function drawPage(): void {
    const page = members.slice(body.rows.length, body.rows.length + PAGE)
    body.append(...page.map(member => element('tr', columns.map(([field]) => element('td', [member[field]], { className: field })))))
    more.textContent = `Show more (${members.length - body.rows.length} left)`
    more.hidden = body.rows.length === members.length
  }
  drawPage()

  return [
    element('h1', [literal.key]),
    element('dl', Object.entries(facts).flatMap(([name, fact]) => [element('dt', [name]), element('dd', [fact])])),
    element('table', [element('thead', [element('tr', columns.map(([, title]) => element('th', [title])))]), body]),
    more,
  ]
}

function draw(): void {
  const matches = findMatches(search.value.trim().toLowerCase())
  const selected = matches.find(match => match.literal.key === selectedKey) ?? matches[0]
  nav.replaceChildren(...matches.map((match, index) => element('button', [match.literal.key, element('small', [`${match.literal.kind} · ${match.members.length}`])], {
    ariaCurrent: String(match === selected),
    onclick() {
      selectedKey = match.literal.key
      draw()
      nav.querySelectorAll('button')[index]!.focus()
    },
  })))
  main.replaceChildren(...selected ? drawDetail(selected) : [literals.length ? 'Nothing matches.' : 'No literals yet. Add one under ltrl in nuxt.config.'])
}

// Inside DevTools, its own theme sets this class.
if (window === window.parent) document.documentElement.classList.toggle('dark', matchMedia('(prefers-color-scheme: dark)').matches)
search.addEventListener('input', draw)
fetch('literals.json').then(response => response.json()).then((loaded: PanelLiteral[]) => {
  literals = loaded.sort((a, b) => a.key.localeCompare(b.key))
  draw()
}, () => main.replaceChildren('The literals could not be loaded. Is the dev server running?'))
