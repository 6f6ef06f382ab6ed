import { defineConfig } from 'vitest/config'

const MINUTE = 60_000

function project(name: string, timeout: number, globalSetup: string[] = []) {
  return { test: { name, include: [`test/${name}/**/*.test.ts`], testTimeout: timeout, hookTimeout: timeout, globalSetup, expect: { poll: { timeout: MINUTE, interval: 200 } } } }
}

export default defineConfig({
  test: {
    // Most of the time goes to child processes, so every core can take a file.
    maxWorkers: '100%',
    projects: [
      project('unit', 2 * MINUTE),
      project('e2e', 6 * MINUTE, ['test/support/install-chromium.ts']),
      project('compat', 20 * MINUTE, ['test/support/install-chromium.ts', 'test/support/pack.ts']),
    ],
  },
})
