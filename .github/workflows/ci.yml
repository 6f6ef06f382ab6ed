name: CI

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: 0 5 * * 1

permissions:
  contents: read

jobs:
  # Together these run what .ci/run does.
  check:
    if: github.event_name != 'schedule'
    runs-on: ubuntu-latest
    timeout-minutes: 40
    strategy:
      fail-fast: false
      matrix:
        run:
          - npm run lint && npm run typecheck
          - npm test
          - npm run test:compat -- --shard=1/4
          - npm run test:compat -- --shard=2/4
          - npm run test:compat -- --shard=3/4
          - npm run test:compat -- --shard=4/4
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: ${{ matrix.run }}

  newest-nuxt:
    if: github.event_name == 'schedule'
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      # The lockfile stays, since without it npm finds no tree that suits every tool's peer ranges.
      - run: npm ci
      - run: npm update nuxt @nuxt/cli @nuxt/kit @nuxt/schema && npm ls nuxt @nuxt/cli
      - run: npm run typecheck && npm test
      # These lean on how the command line reads its arguments, reloads and restarts, which a new Nuxt may change.
      - run: npx vitest run --project compat test/compat/nuxt-config.test.ts test/compat/lock.test.ts test/compat/build-cache.test.ts
