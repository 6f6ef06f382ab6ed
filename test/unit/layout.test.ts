import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { root } from '../support/app.ts'

const src = join(root, 'src')

function importsOf(file) {
  return ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => ['.ts', '/index.ts'].map(ending => join(dirname(file), fileName.replace(/\.js$/, '') + ending)).find(existsSync))
}

it('no files of src/ import each other in a circle, types included', () => {
  const files = readdirSync(src, { recursive: true }).filter(name => name.endsWith('.ts')).map(name => join(src, name))
  const left = new Map(files.map(file => [file, importsOf(file)]))
  const isFree = ([, imports]) => imports.every(file => !left.has(file))
  for (let free; (free = [...left].find(isFree));) left.delete(free[0])
  expect([files.length > 50, [...left.keys()].map(file => relative(src, file))]).toEqual([true, []])
})
