export default defineNuxtConfig({
  modules: ['nuxt-ltrl', '@nuxtjs/i18n'],
  devtools: { enabled: false },
  app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } },
  compatibilityDate: '2026-12-01',
  i18n: { defaultLocale: 'fr', strategy: 'no_prefix', detectBrowserLanguage: false, locales: [{ code: 'fr', file: 'fr.json' }] },
  ltrlOptions: { server: true, delivery: 'bundle', output: 'db/ltrl.ts' },
})
