import { defineLtrlConfig } from 'nuxt-ltrl/config'

export default defineLtrlConfig({
  status: {
    $data: [{ key: 'open', label: 'Open', tags: ['new'] }, { key: 'billed', label: 'Billed', tags: [], deprecated: true }],
    stored: true,
    renamed: [{ from: 'draft', to: 'open' }],
  },
  level: { $data: { Low: 1, High: 2 }, flags: 'value' },
  media: { $data: ['application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', 'text/csv'], label: false, stored: true },
})
