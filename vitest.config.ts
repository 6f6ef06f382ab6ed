import { defineConfig } from 'vitest/config'

const MINUTE = 60_000
const CHROMIUM = 'test/support/install-chromium.ts'

function project(name: string, timeout: number, globalSetup: string[] = [], more: string[] = []) {
  const include = [...more, `test/${name}/**/*.test.ts`]
  const poll = { timeout: MINUTE, interval: 200 }
  return { test: { name, include, testTimeout: timeout, hookTimeout: timeout, globalSetup, expect: { poll } } }
}

export default defineConfig({
  test: {
    // Most of the time goes to child processes, so every core can take a file.
    maxWorkers: '100%',
    projects: [
      project('unit', 2 * MINUTE),
      project('e2e', 6 * MINUTE, [CHROMIUM], ['test/basic.test.ts']),
      project('compat', 20 * MINUTE, [CHROMIUM, 'test/support/pack.ts']),
    ],
  },
})
