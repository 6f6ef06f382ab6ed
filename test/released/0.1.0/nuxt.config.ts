export default defineNuxtConfig({
  modules: ['nuxt-ltrl', 'nuxt-ltrl/cereal'],
  $production: { ltrl: { stage: 'production' } },
  devtools: { enabled: false },
  app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } },
  compatibilityDate: '2026-12-01',
  cereal: { enums: { tone: ['calm', 'loud'] } },
  ltrl: { stage: 'base', sizes: base => [...base, 'xl'] },
  ltrlOptions: { server: true, dir: 'ltrl', delivery: 'runtimeConfig' },
})
