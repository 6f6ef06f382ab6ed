// Only Windows refuses a rename for a moment, so here the refusal is made up.
import { readdirSync, readlinkSync, renameSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { beforeEach, expect, it, vi } from 'vitest'
import { writeAtomically } from '../../src/host/write-file.ts'
import { appAt, root } from '../support/app.ts'

vi.mock('node:fs', async (importOriginal) => {
  const fs = await importOriginal()
  return { ...fs, renameSync: vi.fn(fs.renameSync) }
})

const folder = appAt(join(root, 'test/tmp/write-file'))
const write = () => writeAtomically(join(folder.dir, 'lock'), 'new')
const refusal = code => () => {
  throw Object.assign(new Error(code), { code })
}

beforeEach(() => {
  renameSync.mockReset()
  folder.remove('.')
  folder.write({ lock: 'old' })
})

it('a file that is held for a moment is written once it is free', () => {
  for (const code of ['EPERM', 'EBUSY', 'EACCES']) renameSync.mockImplementationOnce(refusal(code))
  write()
  expect([folder.read('lock'), readdirSync(folder.dir)]).toEqual(['new', ['lock']])
})

it.each([['EPERM', true], ['EISDIR', false]])('%s that lasts is thrown, and leaves the old file alone', (code, isRetried) => {
  renameSync.mockImplementation(refusal(code))
  expect(write).toThrow(code)
  expect([folder.read('lock'), readdirSync(folder.dir), renameSync.mock.calls.length > 1]).toEqual(['old', ['lock'], isRetried])
})

it.each([['that exists', { 'shared/lock': 'old' }], ['that is not there yet', {}]])('a link to a file %s stays a link', (_, files) => {
  folder.remove('lock')
  folder.write({ 'links/empty': '', ...files })
  symlinkSync('links/lock', join(folder.dir, 'lock'))
  symlinkSync('../shared/lock', join(folder.dir, 'links/lock'))
  write()
  expect([folder.read('shared/lock'), readlinkSync(join(folder.dir, 'lock'))]).toEqual(['new', 'links/lock'])
})

it('a link to itself is an error', () => {
  folder.remove('lock')
  symlinkSync('lock', join(folder.dir, 'lock'))
  expect(write).toThrow('ELOOP')
})
