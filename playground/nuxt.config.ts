export default defineNuxtConfig({
  modules: ['nuxt-ltrl'],
  devtools: { enabled: true },
  css: ['~/app.css'],
  compatibilityDate: '2026-12-01',
  ltrlOptions: { server: true },
})
