import { defineLtrlConfig } from 'nuxt-ltrl/config'

export default defineLtrlConfig({
  answer: [{ value: true, label: 'Yes' }, { value: false, label: 'No' }],
  sizes: { $data: ['s', 'm', 'l'], flags: 'position' },
  state: { $data: { Draft: 0, Cancelled: 2, Paid: 1, Settled: 1 }, stored: true },
  access: { $data: { None: 0, Read: 1, Write: 2, Share: 4, Edit: 3, All: 7 }, flags: 'value' },
  rank: {
    $data: [{ key: 'mate', label: 'Mate' }, { key: 'cook', label: 'Cook' }],
    flags: ['mate', null, 'cook'],
    renamed: [{ from: 'master', to: 'mate' }],
    removed: ['boy'],
  },
  http: base => Object.entries(base).map(([key, label]) => ({ key: Number(key), label })),
})
