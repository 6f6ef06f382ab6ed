export default defineNuxtConfig({ ltrl: { sizes: ['s', 'm'] } })
