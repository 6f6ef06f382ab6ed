import { join } from 'node:path'
import ts from 'typescript'
import { beforeAll, expect, it } from 'vitest'
import { createApp, nuxtConfig } from '../support/app.ts'
import { expectDeclarations } from '../support/declarations.ts'
import { fillMainApp, REAL_LISTS } from '../support/main-app.ts'
import { STRICTEST } from '../support/typescript.ts'

let app

beforeAll(async () => {
  app = fillMainApp(createApp('types', { fixture: 'types' }), '', REAL_LISTS)
  await app.nuxt('prepare')
})

it('vue-tsc finds the types exact, in scripts and templates', async () => {
  expect(await app.typecheck()).toEqual({ code: 0, output: '' })
})

it('the declarations compile with skipLibCheck off', () => {
  const program = ts.createProgram([join(app.dir, '.nuxt/ltrl/globals.d.ts')], STRICTEST)
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([])
  expect(program.getSourceFiles().filter(file => file.fileName.includes('nuxt-ltrl/dist')).length).toBeGreaterThan(2)
})

it('the same config gives the same bytes, in another folder too', async () => {
  const twin = fillMainApp(createApp('types-twin'), '', REAL_LISTS)
  await twin.nuxt('prepare')
  for (const file of ['index.d.ts', 'globals.d.ts', 'composables.mjs']) {
    expect(twin.read(`.nuxt/ltrl/${file}`) === app.read(`.nuxt/ltrl/${file}`), file).toBe(true)
  }
})

it('hovering a type shows its file and, for a short list, its members, and hovering a member its code and label', () => {
  const file = join(app.dir, 'hover.ts')
  const text = 'type T = [LtrlBar, LtrlBaz, LtrlQux.One, LtrlRegions.Template, LtrlDay.Noday]\n'
    + 'import * as ltrl from "./.nuxt/ltrl/index.js"\nexport default [ltrl.LtrlBaz.B, ltrl.LtrlDay.Noday, ltrl.LtrlGrades.A_a_]'
  app.write({ 'hover.ts': text })
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => STRICTEST,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file, join(app.dir, '.nuxt/ltrl/globals.d.ts')],
    getScriptVersion: () => '1',
    getScriptSnapshot: path => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ''),
  })
  const hover = name => ts.displayPartsToString(service.getQuickInfoAtPosition(file, text.indexOf(name)).documentation)
  expect(['LtrlBar', 'LtrlBaz', 'LtrlQux', 'LtrlRegions'].map(hover)).toEqual([
    'The tuple `bar` from `ltrl.config.ts`: `"primary"`, `"secondary"`, `"tertiary"`.',
    'The enum `baz` from `ltrl.config.ts`: `"a": "A"`, `"b": "B"`, `"c": "C"`.',
    'The congruent `qux` from `ltrl.config.ts`: `1`, `2`.',
    'The congruent `regions` from `ltrl/regions.json`: 5000 members.',
  ])
  expect(['One', 'B, '].map(hover)).toEqual(['Code `1`, label `"One"`.', 'Code `"B"`, label `"B"`.'])
  const struck = service.getSuggestionDiagnostics(file).filter(({ reportsDeprecated }) => reportsDeprecated)
  expect(struck.map(({ start, length }) => text.slice(start, start + length))).toEqual([expect.stringMatching(/Noday$/), 'Noday'])
})

it('an app with no literals type-checks and builds, and the build says so', async () => {
  const empty = createApp('empty', {
    files: {
      'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\', \'nuxt-ltrl/cereal\']'),
      'app/app.vue': `<script setup lang="ts">
        const none: [LtrlKey | Enum] extends [never] ? true : false = true
      </script>
      <template><p>{{ none }} {{ isLtrlKey('a') }} {{ Object.keys(useNuxtLtrlConfig()).length }} {{ useEnumsKeys().length }}</p></template>`,
    },
  })
  expect(await empty.nuxt('prepare')).not.toContain('no literal')
  expect(await empty.typecheck()).toEqual({ code: 0, output: '' })
  expect((await empty.nuxt('build')).match(/This build found no literal.*/g)).toEqual([expect.stringMatching(/nuxt\.config.*ltrl\.config and ltrl\/\.$/)])
  await using server = await empty.start()
  expect(await fetch(server.url).then(response => response.text())).toContain('<p>true false 0 0</p>')
})

it('a literal keyed `list` or `row` keeps its name, with no warning', async () => {
  const own = createApp('own-names', {
    files: {
      'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\'], ltrl: { list: [\'a\'], row: [{ key: 1, label: \'One\' }] }'),
      'app/use.ts': `import type { LtrlList as AnyList } from 'nuxt-ltrl/core'
        export const own: [LtrlList, LtrlRow.One, AnyList<LtrlListCode<AnyList<1>>>] = [['a'], LtrlRow.One, useNuxtCongruent('row')]`,
      'server/utils/size.ts': 'export const code: LtrlListCode<{ codes: readonly [1] }> = 1',
    },
  })
  expect(await own.nuxt('prepare')).not.toMatch(/WARN|named type/)
  expect(await own.typecheck()).toEqual({ code: 0, output: '' })
  const program = ts.createProgram(['globals', 'lists'].map(name => join(own.dir, `.nuxt/ltrl/${name}.d.ts`)), STRICTEST)
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([])
})

it('a malformed ltrl.config.ts is a type error in each style of tsconfig, though nothing imports it', async () => {
  const unimported = createApp('unimported', {
    files: {
      'nuxt.config.ts': nuxtConfig('modules: [\'nuxt-ltrl\']'),
      'app/app.vue': '<template><p /></template>',
      'layers/base/nuxt.config.ts': 'export default {}',
      'layers/base/app/error.vue': '<template><p /></template>',
      'layers/base/ltrl.config.ts': 'export default { sizes: ["s"] satisfies number[] }',
      'tsconfig.extending.json': '{ "extends": "./.nuxt/tsconfig.json" }',
    },
  })
  await unimported.nuxt('prepare')
  unimported.write({ 'ltrl.config.ts': 'import { defineLtrlConfig } from "nuxt-ltrl/config"\nexport default defineLtrlConfig({ a: [{ label: "a" }] })' })
  for (const flags of [['-b'], ['-p', 'tsconfig.extending.json']]) {
    const { output } = await unimported.typecheck([...flags, '--noEmit'])
    expect(output.match(/^\S+(?=\(\d+,\d+\): error)/gm), output).toEqual(['layers/base/ltrl.config.ts', 'ltrl.config.ts'])
    expect(output).toContain('every option needs a `key`, an `id` or a `value`')
  }
})

it('an app with `declaration: true` can export any value', () => expectDeclarations(createApp('declarations')))
