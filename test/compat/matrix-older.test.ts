// The matrix is in two files, so that they run side by side.
import { testEverydayUse } from '../support/everyday.ts'
import { testRestartWithoutFork } from '../support/no-fork.ts'

testEverydayUse({ nuxt: '3.19.0', date: '2025-09-04', updatesVue: true })
testEverydayUse({ nuxt: '3.21.11', date: '2026-08-10' })
testEverydayUse({ nuxt: '4.1.0', date: '2025-09-04' })
testEverydayUse({ nuxt: '4.3.1', date: '2026-02-15', testMore: testRestartWithoutFork })
