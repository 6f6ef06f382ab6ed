export default defineNuxtConfig({
  ltrl: { variant: ['primary', 'secondary'] },
})
