import { fileURLToPath } from 'node:url'
import { $fetch, setup } from '@nuxt/test-utils/e2e'
import { describe, expect, it } from 'vitest'

describe('nuxt-ltrl', async () => {
  await setup({ rootDir: fileURLToPath(new URL('./fixtures/basic', import.meta.url)) })

  it('renders a literal from nuxt.config', async () => {
    expect(await $fetch('/')).toContain('<p>Extra Large</p>')
  })
})
