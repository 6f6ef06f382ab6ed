import { defineLtrlConfig } from 'nuxt-ltrl/config'

export default defineLtrlConfig({
  shopOpen: false,
  upload: { $data: { maxMb: 5, types: ['png'] }, kind: 'constant' },
  sizes: { $data: ['s', 'm', 'l'], flags: 'position' },
  state: { $data: { Draft: 0, Paid: 1, Settled: 1, Cancelled: 2 }, stored: true },
  access: { $data: { None: 0, Read: 1, Write: 2, Share: 4, All: 7 }, flags: 'value', removed: [3] },
  status: {
    $data: [{ key: 'open', label: 'Open' }, { key: 'paid', label: 'Paid', disabled: true }],
    flags: ['draft', 'void', 'paid'],
    renamed: [{ from: 'draft', to: 'open' }],
    removed: ['void'],
  },
  region: base => ({ $data: base, code: 'iso', label: 'name', stored: true }),
})
