import { expect, it } from 'vitest'
import { CONFIG_COMPOSABLE, GROUPS, RESERVED_TYPE_NAMES } from '../../src/model/vocabulary.ts'
import { DEFAULT_SETTINGS } from '../../src/settings.ts'
import { appAt, root } from '../support/app.ts'
import { filesShownIn } from '../support/docs.ts'
import { baz, qux } from './core/subjects.ts'

const { read } = appAt(root)

const RECIPES = ['forms', 'tables', 'translations', 'classes-and-icons', 'state-and-requests'].map(page => [`recipes/${page}`, 'recipes'])

it.each([['recipes', 'recipes'], ...RECIPES, ['recipes/tests', 'plain-tests'], ['storage', 'database'], ['backend', 'backend'], ['outside-nuxt', 'outside-nuxt']])('each file in docs/%s.md is one of the tested app', (page, app) => {
  const blocks = filesShownIn(`docs/${page}.md`)
  expect(blocks).toHaveLength(read(`docs/${page}.md`).match(/```(?:ts|vue)/g).length)
  for (const [path, code] of blocks) expect(code, path).toBe(read(`test/fixtures/${app}/${path}`))
})

it('the reference names every composable, member, type, setting and error code', () => {
  const names = [
    ...GROUPS.flatMap(group => [group.composable, group.guard]),
    CONFIG_COMPOSABLE,
    ...RESERVED_TYPE_NAMES,
    ...Object.keys({ ...baz, ...qux, ...DEFAULT_SETTINGS }).filter(name => !/^to(?!Record)|^~(?!standard)/.test(name)),
    ...read('src/runtime/core/error.ts').match(/(?<=')[A-Z_]+(?=')/g),
  ]
  expect(names.filter(name => !new RegExp(`\`'?${name}\\b`).test(read('docs/reference.md')))).toEqual([])
})
