export default defineNuxtConfig({
  modules: ['nuxt-ltrl'],
  devtools: { enabled: false },
  app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } },
  compatibilityDate: '2026-12-01',
  ltrlOptions: { server: true, output: 'db/ltrl.ts' },
})
