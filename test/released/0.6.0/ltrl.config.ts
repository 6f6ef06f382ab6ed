import { defineLtrlConfig } from 'nuxt-ltrl/config'

const Role = { Admin: 'ADMIN', User: 'USER' } as const

export default defineLtrlConfig({
  shopOpen: true,
  sizes: ['s', 'm', 'extra-large'],
  status: {
    $data: [{ key: 'open', label: 'Open', badge: 'blue' }, { key: 'billed', label: 'Billed', badge: 'amber', deprecated: true }],
    stored: true,
    renamed: [{ from: 'draft', to: 'open' }],
    removed: ['void'],
  },
  role: { $data: { ADMIN: { label: 'Admin' }, USER: { label: 'Member' } }, of: Role, flags: 'position' },
  access: { $data: { None: 0, Read: 1, Write: 2, Share: 8, All: 11 }, flags: 'value' },
  region: base => ({ $data: base, code: 'iso', label: 'name', stored: true }),
})
