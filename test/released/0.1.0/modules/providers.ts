import { defineNuxtModule } from 'nuxt/kit'

export default defineNuxtModule({
  setup(_, nuxt) {
    nuxt.hook('ltrl:extend', (config) => {
      config.providers = ['github', 'gitLab']
    })
  },
})
