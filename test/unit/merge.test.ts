import { describe, expect, it } from 'vitest'
import { extendEntries, mergeSources } from '../../src/sources/merge.ts'

const add = size => base => [...base, size]

function merge(file, inNuxtConfig) {
  const errors = []
  const configFile = { name: 'file', entries: file }
  const entries = mergeSources([{ name: 'layer', entries: { sizes: Object.freeze(['s']) } }, configFile, { name: 'nuxt', entries: inNuxtConfig, mayRepeat: configFile }], errors)
  return { ...entries[0], errors: errors.map(({ source, message }) => `${source}: ${message.split('. ')[0]}`) }
}

it('replaces an entry whole, and remembers what it replaced', () => {
  expect(merge({ sizes: ['m'] }, { sizes: ['l'] })).toMatchObject({ data: ['l'], source: 'nuxt', replaced: [{ source: 'layer' }, { source: 'file' }] })
})

it('counts an imported config once, but not two functions that only look alike', () => {
  expect(merge({ sizes: ['m'] }, { sizes: ['m'] })).toMatchObject({ source: 'file', replaced: [{ source: 'layer' }] })
  expect(merge({ sizes: add('m') }, { sizes: add('m') })).toMatchObject({ data: ['s', 'm'], source: 'file' })
  expect(merge({ sizes: add('m') }, { sizes: add('l') })).toMatchObject({ data: ['s', 'm', 'l'], source: 'nuxt' })
})

it('hands a function its own writable copy', () => {
  expect(merge({ sizes: base => (base.push('m'), base) }, {}).data).toEqual(['s', 'm'])
})

it('names a function that has no base or throws, once', () => {
  expect(merge({ size: add('m') }, { size: add('m') }).errors).toEqual(['file: `size` is a function, but no lower source gives it a value to build on'])
  expect(merge({ sizes: base => base.nope() }, {}).errors).toEqual(['file: `sizes` is a function, but it threw (base.nope is not a function)'])
})

it('credits the hook with just what it changed', async () => {
  const entries = ['a', 'b', 'c'].map(key => ({ key, data: Object.freeze([key]), source: 'file', replaced: [] }))
  const extended = await extendEntries(entries, 'hook', (config) => {
    config.b.push('x')
    delete config.c
    config.d = 1
  })
  expect(extended).toMatchObject([entries[0], { key: 'b', data: ['b', 'x'], source: 'hook', replaced: [{ source: 'file' }] }, { key: 'd', data: 1, source: 'hook', replaced: [] }])
})

describe('settings', () => {
  const long = { $data: ['s'], label: false }

  it('stay with the entry through a function, which gets and may return plain data', () => {
    expect(merge({ sizes: long }, { sizes: add('m') })).toMatchObject({ data: ['s', 'm'], settings: { label: false } })
  })

  it('are added to by a long form that a function returns, and replaced by any other entry', () => {
    const more = base => ({ $data: base, stored: true })
    expect(merge({ sizes: long }, { sizes: more }).settings).toEqual({ label: false, stored: true })
    expect(merge({ sizes: long }, { sizes: ['s'] }).settings).toBeUndefined()
    expect(merge({ sizes: more }, { sizes: more })).toMatchObject({ source: 'file', settings: { stored: true } })
  })

  it('stay with the entry through the hook', async () => {
    const entries = ['a', 'b'].map(key => ({ key, data: [key], settings: { label: false }, source: 'file', replaced: [] }))
    const extended = await extendEntries(entries, 'hook', (config) => {
      config.a.push('x')
      config.b = { $data: config.b, stored: true }
    })
    expect(extended.map(({ data, settings }) => [data, settings]))
      .toEqual([[['a', 'x'], { label: false }], [['b'], { label: false, stored: true }]])
  })
})
