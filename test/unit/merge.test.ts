import { expect, it } from 'vitest'
import { extendEntries, mergeSources } from '../../src/sources/merge/index.ts'

const add = size => base => [...base, size]

function merge(file, inNuxtConfig) {
  const faults = []
  const configFile = { name: 'file', entries: file }
  const entries = mergeSources([{ name: 'layer', entries: { sizes: Object.freeze(['s']) } }, configFile, { name: 'nuxt', entries: inNuxtConfig, mayRepeat: configFile }], faults)
  return { ...entries[0], faults: faults.map(({ source, path, found }) => `${source} ${path}: ${found}`) }
}

it('replaces an entry whole, and remembers what it replaced', () => {
  expect(merge({ sizes: ['m'] }, { sizes: ['l'] })).toMatchObject({ value: ['l'], source: 'nuxt', replaced: ['layer', 'file'] })
})

it('counts an imported config once, but not two functions that only look alike', () => {
  expect(merge({ sizes: ['m'] }, { sizes: ['m'] })).toMatchObject({ source: 'file', replaced: ['layer'] })
  expect(merge({ sizes: add('m') }, { sizes: add('m') })).toMatchObject({ value: ['s', 'm'], source: 'file' })
  expect(merge({ sizes: add('m') }, { sizes: add('l') })).toMatchObject({ value: ['s', 'm', 'l'], source: 'nuxt' })
})

it('hands a function its own writable copy', () => {
  expect(merge({ sizes: base => (base.push('m'), base) }, {}).value).toEqual(['s', 'm'])
})

it('names a function that has no base or throws, once', () => {
  expect(merge({ size: add('m') }, { size: add('m') }).faults).toEqual(['file size: a function, but no lower source gives it a value to build on'])
  expect(merge({ sizes: base => base.nope() }, {}).faults).toEqual(['file sizes: a function that threw (base.nope is not a function)'])
})

it('credits the hook with just what it changed', async () => {
  const entries = ['a', 'b', 'c'].map(key => ({ key, value: Object.freeze([key]), source: 'file', replaced: [] }))
  const extended = await extendEntries(entries, 'hook', (config) => {
    config.b.push('x')
    delete config.c
    config.d = 1
  })
  expect(extended).toEqual([entries[0], { key: 'b', value: ['b', 'x'], source: 'hook', replaced: ['file'] }, { key: 'd', value: 1, source: 'hook', replaced: [] }])
})
