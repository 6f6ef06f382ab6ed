import { defineLtrlConfig } from 'nuxt-ltrl/config'

export default defineLtrlConfig({
  shopName: 'The Paper Shop',
  // layers/brand gives 'primary' and 'secondary'.
  variant: base => [...base, 'danger'],
  status: { draft: 'DRAFT', placed: 'PLACED', refused: 'REFUSED' },
  // ltrl/ship-to.yaml has field names of its own.
  shipTo: base => ({ $data: base, code: 'iso', label: 'name' }),
  plan: [
    { key: 1, label: 'Monthly', price: 9 },
    { key: 12, label: 'Yearly', price: 90 },
    { key: 0, label: 'Lifetime', price: 400, deprecated: true },
  ],
})
