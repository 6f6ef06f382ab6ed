import { testEverydayUse } from '../support/everyday.ts'

// That module makes npm hoist kit 3, and that Tailwind reloads the page for a file that only it reads.
testEverydayUse({ nuxt: '4.4.2', date: '2026-04-25', modules: { '@nuxtjs/color-mode': '~3.5' }, locked: { '@nuxt/kit': /^3\./, 'tailwindcss': '4.2.4' }, updatesVue: true })
testEverydayUse({ nuxt: '4.5.2', date: '2026-08-10' })
testEverydayUse({ nuxt: '4.6.4', date: '2026-11-05' })
testEverydayUse({ nuxt: '4.7.1', date: '2026-12-05' })
