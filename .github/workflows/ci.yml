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
      # Without the lockfile, npm takes the newest Nuxt 4, and the newest of all that it brings.
      - run: rm package-lock.json && npm install && npm ls nuxt
      - run: npm run typecheck && npm test
