import { inOwnProcess, ratio } from './measure.ts'

const LISTS = ['languageTypes', 'countries', 'regions']

function targetOf(name) {
  if (name.startsWith('`row`')) return 1.2
  return name.startsWith('`') ? 1.5 : undefined
}

export default async function lookups() {
  const results = []
  for (const list of LISTS) results.push(await inOwnProcess('lookups.child.ts', list))
  return [
    ['Time against a bare `Set` or `Map`, hit / miss', ...results.map(({ size }) => `${size} members`)],
    ...Object.keys(results[0].times).map(name => [name, ...results.map(({ times }) => times[name].map(([own, bare]) => ratio(own, bare, targetOf(name))).join(' / '))]),
  ]
}
