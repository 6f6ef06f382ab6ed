import { existsSync, globSync } from 'node:fs'
import { dirname, join } from 'node:path'
import * as core from 'nuxt-ltrl/core'
import { describe, expect, it } from 'vitest'
import { printStandalone } from '../../src/codegen/standalone.ts'
import { CONFIG_COMPOSABLE, GROUPS, RESERVED_TYPE_NAMES } from '../../src/model/vocabulary.ts'
import { DEFAULT_SETTINGS } from '../../src/settings.ts'
import { appAt, root } from '../support/app.ts'
import { examplesIn, filesShownIn } from '../support/docs.ts'
import { modelOf } from '../support/model.ts'
import { baz, qux } from './core/subjects.ts'

const { read, write } = appAt(root)
const find = pattern => globSync(pattern, { cwd: root })

const RECIPES = ['example-literals', 'any-list', 'forms', 'tables', 'translations', 'classes-and-icons', 'state-and-requests'].map(page => [page, 'recipes'])

it.each([...RECIPES, ['tests', 'plain-tests'], ['storage', 'database'], ['backend', 'backend'], ['outside-nuxt', 'outside-nuxt']])('each file in docs/guide/%s.md is one of the tested app', (page, app) => {
  const blocks = filesShownIn(`docs/guide/${page}.md`)
  expect(blocks).toHaveLength(read(`docs/guide/${page}.md`).match(/```(?:ts|vue)/g).length)
  for (const [path, code] of blocks) expect(code, path).toBe(read(`test/fixtures/${app}/${path}`))
})

describe('the API', async () => {
  const pages = find('docs/api/*.md')
  const text = pages.map(read).join('\n')
  const examples = pages.flatMap(examplesIn)

  write({ 'test/tmp/api/ltrl.config.ts': filesShownIn('docs/api/config.md')[0][1] })
  const { default: config } = await import(join(root, 'test/tmp/api/ltrl.config.ts'))
  write({ 'test/tmp/api/ltrl.ts': printStandalone(modelOf(config).literals) })
  const scope = { ...core, ...await import(join(root, 'test/tmp/api/ltrl.ts')) }
  const setUp = examples.filter(({ code }) => code.startsWith('const ')).map(({ code }) => code).join('\n')
  const evaluate = code => new Function(...Object.keys(scope), `${setUp}\nreturn ${code}`)(...Object.values(scope))

  // test/compat/i18n.test.ts runs the one that needs an app.
  it.each([...examples, ...examplesIn('CHANGELOG.md')].filter(({ code }) => !/^const |^useLtrlLabels/.test(code)))('$code', ({ code, result }) => {
    if (result.startsWith('throws ')) expect(() => evaluate(code)).toThrow(expect.objectContaining({ code: result.slice('throws '.length) }))
    else expect(evaluate(code)).toStrictEqual(evaluate(result))
  })

  it('gives each composable, function and member a heading, a signature, its parameters and an example', () => {
    const members = Object.keys({ ...baz, ...qux }).filter(name => !/^to(?!Record)|^~(?!standard)/.test(name))
    const functions = Object.keys(core).filter(name => name.startsWith('ltrl'))
    const names = [...GROUPS.map(group => group.composable), CONFIG_COMPOSABLE, 'isLtrlKey', 'useLtrlLabels', ...functions, ...members]
    const undescribed = [...text.matchAll(/```ts\n(\w+)(?:<\w+>)?\((?:\.\.\.)?(\w+)\b.*?```js/gs)]
      .filter(([section, , parameter]) => !section.includes(parameter === 'settings' ? '\n- `' : `\n- \`${parameter}\``))
    expect(undescribed.map(([, name]) => name)).toEqual([])
    expect(names.filter(name => !new RegExp(`^#+ ${name}\\n\\n\`\`\`ts\\n'?${name}\\b(?:(?!^#)[^])*\`\`\`js\\n.*${name}.* // `, 'm').test(text))).toEqual([])
  })

  it('names every guard, type, setting and error code', () => {
    const settings = [...Object.keys(DEFAULT_SETTINGS), ...read('src/runtime/core/types/input.ts').match(/(?<=readonly )\w+(?=\?:)/g)]
    const names = [...GROUPS.map(group => group.guard), ...RESERVED_TYPE_NAMES, ...settings, ...read('src/runtime/core/error.ts').match(/(?<=')[A-Z_]+(?=')/g)]
    expect(names.filter(name => !new RegExp(`(\`|## )${name}\\b`).test(text))).toEqual([])
  })
})

it('every link leads to a file, and to a heading in it', () => {
  const anchorsIn = page => read(page).match(/(?<=^#+ ).*/gm).map(heading => heading.toLowerCase().replace(/[^\w -]/g, '').replaceAll(' ', '-'))
  const inPages = find(['*.md', 'docs/**/*.md', 'extras/bench/*.md']).flatMap(page =>
    [...read(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => [path ? join(dirname(page), path) : page, anchor, page]))
  const inCode = find(['src/**/*.ts', 'test/{unit,e2e,compat,support}/*.ts', 'extras/bench/*.ts', '*.mjs']).flatMap(file =>
    (read(file).match(/docs\/[\w/-]+\.md/g) ?? []).map(path => [path, '', file]))
  const broken = [...inPages, ...inCode].filter(([path, anchor]) => !existsSync(join(root, path)) || (anchor && !anchorsIn(path).includes(anchor)))
  expect([inPages.length > 100, broken]).toEqual([true, []])
})
