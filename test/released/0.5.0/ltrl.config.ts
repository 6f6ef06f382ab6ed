import { defineLtrlConfig } from 'nuxt-ltrl/config'

export default defineLtrlConfig({
  status: {
    $data: [{ key: 'open', label: 'Open', tags: ['new'] }, { key: 'billed', label: 'Billed', tags: [], deprecated: true }],
    stored: true,
    renamed: [{ from: 'draft', to: 'open' }],
  },
  level: { $data: { Low: 1, High: 2 }, flags: 'position', renamed: [{ from: 9, to: 2 }] },
  // Neither `of` nor `messages` is a setting without `$data`.
  words: { of: { label: 'Of' }, messages: { label: 'Messages' } },
})
