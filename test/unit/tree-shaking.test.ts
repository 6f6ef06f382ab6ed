import { expect, it } from 'vitest'
import { bundle } from '../support/bundle.ts'

it('flags, codec and mirror drop out of a bundle that uses ltrl() alone', async () => {
  const traces = async names => (await bundle(`export ${names} from 'nuxt-ltrl/core'`)).match(/UNKNOWN_BITS|INVALID_ROW|ltrlMirror was/g) ?? []
  expect(new Set(await traces('*')).size).toBe(3)
  expect(await traces('{ ltrl }')).toEqual([])
})
