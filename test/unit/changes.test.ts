import { existsSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'pathe'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { trackChanges } from '../../src/host/changes.ts'

// No test can mount a drive with a coarse clock, so `stat` gives its times while `drive.time` is set.
const drive = vi.hoisted(() => ({ time: undefined, reads: 0 }))
vi.mock('node:fs', async (importOriginal) => {
  const fs = await importOriginal()
  function statSync(...args) {
    const stats = fs.statSync(...args)
    if (!stats || drive.time === undefined) return stats
    // A folder's size doesn't follow its entries on every file system.
    return Object.assign(stats, { mtimeMs: drive.time, ctimeMs: drive.time }, stats.isDirectory() && { size: 0 })
  }
  function readFileSync(...args) {
    drive.reads++
    return fs.readFileSync(...args)
  }
  return { ...fs, statSync, readFileSync }
})

let dir, file
beforeEach(() => {
  dir = mkdtempSync(join(tmpdir(), 'ltrl-changes-'))
  file = join(dir, 'sizes.json')
  writeFileSync(file, '["s"]')
  vi.useFakeTimers({ toFake: ['Date'] })
  Object.assign(drive, { time: Date.now(), reads: 0 })
})
afterEach(() => {
  vi.useRealTimers()
  rmSync(dir, { recursive: true })
})

function watch() {
  const changes = trackChanges()
  changes.watchFile(file)
  expect(changes.hasChanged()).toBe(false)
  return changes
}

it.each([0, 60_000])('an edit that keeps the size and the times is seen, %i ms later', (delay) => {
  const changes = watch()
  writeFileSync(file, '["m"]')
  vi.advanceTimersByTime(delay)
  expect([changes.hasChanged(), changes.hasChanged()]).toEqual([true, true])
})

it('a file is no longer read once the drive\'s clock has moved on', () => {
  const changes = watch()
  vi.advanceTimersByTime(60_000)
  changes.hasChanged()
  drive.reads = 0
  expect([changes.hasChanged(), watch().hasChanged(), drive.reads]).toEqual([false, false, 0])
})

it('a file that takes an import over is seen, though its folder keeps its times', () => {
  const rival = join(dir, 'sizes.ts')
  const changes = trackChanges()
  changes.watchImport(() => [rival, file].find(existsSync))
  expect(changes.hasChanged()).toBe(false)
  writeFileSync(rival, '')
  expect(changes.hasChanged()).toBe(true)
})

it('an edit by a tool that restores the modification time is seen', async () => {
  drive.time = undefined
  utimesSync(file, 1000, 1000)
  const changes = watch()
  // The real clock has steps too.
  await expect.poll(() => {
    writeFileSync(file, '["m"]')
    utimesSync(file, 1000, 1000)
    return changes.hasChanged()
  }, { timeout: 10_000 }).toBe(true)
})
